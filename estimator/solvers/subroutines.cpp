#include "solvers/subroutines.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace qlsbench::solvers {

double simulation_queries(const Parameters& parameters, double t, double epsilon) {
  using std::numbers::e;
  const double t_tilde = static_cast<double>(parameters.sparsity) * parameters.max_norm * t;
  const double log_precision = -std::log(epsilon);
  const double r_tilde = t_tilde >= log_precision / e
                             ? std::ceil(e * t_tilde)
                             : std::ceil(4 * log_precision / std::log(e + log_precision / t_tilde));
  return 48 * std::max(r_tilde, 1.0);  // r̃ comes out as 0 only where 1/t̃ overflows
}

Cost amplified(double queries_per_run, double p, double p0) {
  const double runs = n_qaa(p, p0);
  return {queries_per_run, p, p0, runs, queries_per_run * runs};
}

Cost repeated(double queries_per_run, double p) {
  const double runs = 1 / p;
  return {queries_per_run, p, p, runs, queries_per_run * runs};
}

}  // namespace qlsbench::solvers
