// Kernel reflection with the solution's norm given: Dalzell, arXiv:2406.12086, Theorem 1, taken
// from restatements. By those, the filter's order l(η) is Dalzell's own.

#include <cmath>
#include <numbers>

#include "solvers/approximations.hpp"
#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

double eta_for(double epsilon) {
  return epsilon / std::numbers::sqrt2;
}

Cost cost(const Problem& problem, double epsilon) {
  const double eta = eta_for(epsilon);
  const double calls = 2 * known_norm_order(problem.encoding.alpha * problem.kappa, epsilon);
  return repeated(problem.encoding.queries_per_call * calls, square((1 - eta) / (1 + eta)));
}

}  // namespace

double known_norm_order(double K, double epsilon) {
  return filter_order(K, eta_for(epsilon));
}

const Solver shortcut_known = {
    .name = "shortcut-known",
    .source = "Dalzell, arXiv:2406.12086, Theorem 1, with the filter's exact degree",
    .counts = "one kernel reflection, over its success probability",
    .omits = "finding the norm of x, and preparing b, which it does or undoes queries/2 times",
    .validity = "the norm of x is given; epsilon is a trace distance",
    .kind = CountKind::not_comparable,
    .from_paper = false,
    .cost = cost,
    .prepares_b_every_call = true,
};

}  // namespace qlsbench::solvers
