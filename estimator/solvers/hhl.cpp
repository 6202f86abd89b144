// HHL: Lemma 3 of the paper, as printed.

#include <cmath>
#include <numbers>

#include "solvers/approximations.hpp"
#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {

double hhl_time(double kappa, double epsilon) {
  const double pi_squared = square(std::numbers::pi);
  const double c_f = 128 + 22 * pi_squared + square(64 + 14 * pi_squared) / pi_squared;
  return std::sqrt(c_f) * kappa / epsilon;
}

namespace {

Cost cost(const Problem& problem, double epsilon) {
  const double kappa = problem.kappa;
  const double p = square(problem.x_norm / (2 * kappa));
  const double p0 = square(1 / (2 * kappa));
  // Phase estimation is done, and undone.
  return amplified(problem, 2 * simulation_queries(problem, hhl_time(kappa, epsilon), epsilon), p,
                   p0);
}

}  // namespace

const Solver hhl = {
    .name = "hhl",
    .source = "Harrow, Hassidim and Lloyd; Lemma 3 of Lefterovici et al.",
    .counts = "two Hamiltonian simulations a run, times the expected runs of Lemma 2",
    .omits = "preparing b, and the run that opens each round of amplification",
    .validity = "epsilon much less than 1/kappa",
    .kind = CountKind::expectation,
    .from_paper = true,
    .cost = cost,
};

}  // namespace qlsbench::solvers
