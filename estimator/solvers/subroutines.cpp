#include "solvers/subroutines.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "solvers/approximations.hpp"

namespace qlsbench::solvers {

double simulation_queries(const Problem& problem, double t, double epsilon) {
  using std::numbers::e;
  const double t_tilde = problem.simulation.alpha * t;
  const double log_precision = -std::log(epsilon);
  const double r_tilde = t_tilde >= log_precision / e
                             ? std::ceil(e * t_tilde)
                             : std::ceil(4 * log_precision / std::log(e + log_precision / t_tilde));
  // The lemma's 48 r̃ is 8 r̃ calls of 6 queries. r̃ comes out as 0 only where 1/t̃ overflows.
  return problem.simulation.queries_per_call * 8 * std::max(r_tilde, 1.0);
}

double filter_order(double K, double eta) {
  // 2 atanh(1/K) = log((K + 1)/(K − 1)), which is infinite at K = 1.
  return std::max(1.0, std::ceil(std::acosh(1 / eta) / (2 * std::atanh(1 / K))));
}

Cost amplified(const Problem& problem, double queries_per_run, double p, double p0) {
  const double runs = n_qaa(p, p0, problem.counts_every_run ? 1 : 0);
  return {queries_per_run, p, p0, runs, queries_per_run * runs};
}

Cost repeated(double queries_per_run, double p) {
  const double runs = 1 / p;
  return {queries_per_run, p, p, runs, queries_per_run * runs};
}

}  // namespace qlsbench::solvers
