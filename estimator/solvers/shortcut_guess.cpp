// Guess the solution's norm, reflect until that succeeds, then project: Dalzell, arXiv:2406.12086,
// Theorem 2, taken from restatements, with μ = 1/4.
//
// Departure: `hit` is derived here, as the mean over the guesses of the reflection's success
// probability. The theorem takes its worst case.

#include <cmath>

#include "solvers/approximations.hpp"
#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

constexpr double mu = 0.25;

/// η/(1 − η), for the reflection.
double odds(double kappa) {
  return mu / std::sqrt(3 + 2 * std::log((kappa * kappa + 1) / 2));
}

/// A guess whose logarithm is off by u succeeds with about sech² u. This sums that from the true
/// norm to an end of the range, g away, and over the half unit that is clamped to that end.
double side(double g) {
  const double tanh = std::tanh(g);
  return tanh + (1 - tanh * tanh) / 2;
}

Cost cost(const Problem& problem, double epsilon) {
  const double kappa = problem.kappa;
  const GuessOrders l = memoized<guess_orders>(kappa, problem.encoding.alpha, epsilon);
  // (1 − η)/(1 + η) = 1/(1 + 2 odds).
  const double hit = (side(std::log(problem.x_norm)) + side(std::log(kappa / problem.x_norm))) /
                     (std::log(kappa) + 1) / square(1 + 2 * odds(kappa));
  const double calls = 2 * l.reflection / hit + 2 * l.projection;
  return repeated(problem.encoding.queries_per_call * calls, 1 - mu * mu);
}

}  // namespace

GuessOrders guess_orders(double kappa, double d, double epsilon) {
  const double eta = odds(kappa) / (1 + odds(kappa));
  const double eta_prime = epsilon * std::sqrt(1 - mu * mu) / (mu * std::sqrt(1 - square(epsilon)));
  return {filter_order(d * kappa, eta), filter_order(d * kappa, eta_prime)};
}

const Solver shortcut_guess = {
    .name = "shortcut-guess",
    .source = "Dalzell, arXiv:2406.12086, Theorem 2, with exact degrees and the mean over guesses",
    .counts = "a bound on the expected queries: reflections until one succeeds, then a projection",
    .omits = omits_preparations,
    .validity = "any input; epsilon is a trace distance",
    .kind = CountKind::upper_bound,
    .from_paper = false,
    .cost = cost,
    .prepares_b_every_call = true,
};

}  // namespace qlsbench::solvers
