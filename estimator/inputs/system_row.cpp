#include "inputs/system_row.hpp"

#include "solvers/solver.hpp"

namespace qlsbench {
namespace {

template <class Number>
Number required(const std::optional<Number>& value, const char* name) {
  if (!value) throw Error(std::string(name) + " is empty");
  return *value;
}

}  // namespace

void SystemRow::set(const Measurement& measurement) {
  status = measurement.status;
  kappa = measurement.kappa;
  sparsity = measurement.sparsity;
  max_norm = measurement.max_norm;
  x_norm = measurement.x_norm;
  sum_norm = measurement.sum_norm;
  n = measurement.n;
  nnz = measurement.nnz;
}

Parameters SystemRow::parameters() const {
  return checked({.kappa = required(kappa, "kappa"),
                  .sparsity = required(sparsity, "sparsity"),
                  .max_norm = required(max_norm, "max_norm"),
                  .x_norm = required(x_norm, "x_norm")});
}

}  // namespace qlsbench
