#include "qlsbench/parameters.hpp"

#include <fmt/format.h>

#include "qlsbench/error.hpp"

namespace qlsbench {

std::string_view to_string(Status status) {
  switch (status) {
    case Status::ok:
      return "ok";
    case Status::singular:
      return "singular";
    case Status::zero_rhs:
      return "zero_rhs";
    case Status::not_converged:
      break;
  }
  return "not_converged";
}

Parameters Measurement::parameters() const {
  if (status != Status::ok || !kappa || !max_norm || !x_norm) {
    throw Error(fmt::format("the system has no parameters: its status is {}", to_string(status)));
  }
  return {.kappa = *kappa, .sparsity = sparsity, .max_norm = *max_norm, .x_norm = *x_norm};
}

}  // namespace qlsbench
