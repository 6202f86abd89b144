// QLS-Fourier: Lemma 4 of the paper, as printed. Δy and J are from its appendix.

#include <array>
#include <cmath>
#include <numbers>

#include "solvers/approximations.hpp"
#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

using std::numbers::pi;
using std::numbers::sqrt2;

/// Σ_{l=1..L} f(l Δz) for f(z) = z exp(−z²/2).
double literal_sum(const FourierGrid& grid) {
  double sum = 0;
  for (int l = 1; l <= grid.L; ++l) {
    const double z = l * grid.delta_z;
    sum += z * std::exp(-z * z / 2);
  }
  return sum;
}

/// The Euler–Maclaurin terms of that sum at one end z, less their factor exp(−z²/2). The n-th
/// derivative of f is (−1)ⁿ Heₙ₊₁(z) exp(−z²/2), with He the Hermite polynomials.
double end_terms(double z, double delta_z) {
  constexpr std::array bernoulli_over_factorial = {
      1.0 / 12, -1.0 / 720, 1.0 / 30240, -1.0 / 1209600, 1.0 / 47900160, -691.0 / 1307674368000};
  double terms = z / 2 - 1 / delta_z;
  double he_even = 1;
  double he_odd = z;
  double power = delta_z;
  double n = 1;
  for (const double factor : bernoulli_over_factorial) {
    he_even = z * he_odd - n * he_even;
    he_odd = z * he_even - (n + 1) * he_odd;
    terms -= factor * power * he_even;
    power *= delta_z * delta_z;
    n += 2;
  }
  return terms;
}

/// Within 1e-13 of the literal sum from 48 terms on.
double euler_maclaurin_sum(const FourierGrid& grid) {
  const double z = grid.L * grid.delta_z;
  return end_terms(z, grid.delta_z) * std::exp(-z * z / 2) - end_terms(0, grid.delta_z);
}

Cost cost(const Problem& problem, double epsilon) {
  const FourierGrid grid = memoized<fourier_grid>(problem.kappa, epsilon);
  const double alpha = memoized<fourier_alpha>(problem.kappa, grid);
  const double p = square(problem.x_norm / alpha);
  const double p0 = square(1 / alpha);
  return amplified(problem, simulation_queries(problem, grid.t, epsilon), p, p0);
}

}  // namespace

FourierGrid fourier_grid(double kappa, double epsilon) {
  const double logarithm = std::log(1 + 8 * kappa / epsilon);
  return {
      .delta_y = epsilon / 16 / std::sqrt(logarithm),
      .J = std::floor(16 * sqrt2 * kappa / epsilon * logarithm),
      .delta_z = 2 * pi / (kappa + 1) / std::sqrt(logarithm),
      .L = std::floor((kappa + 1) / pi * logarithm),
      .t = 2 * sqrt2 * kappa * logarithm,
  };
}

double fourier_alpha(double kappa, const FourierGrid& grid) {
  const double sum = grid.L < 48 ? literal_sum(grid) : euler_maclaurin_sum(grid);
  return 4 * std::sqrt(pi) * kappa / (kappa + 1) * sum;
}

const Solver fourier = {
    .name = "fourier",
    .source = "Childs, Kothari and Somma; Lemma 4 of Lefterovici et al.",
    .counts = "the longest Hamiltonian simulation of a run, times the expected runs of Lemma 2",
    .omits = "preparing b, and the run that opens each round of amplification",
    .validity = "any input; the success probability is right to order epsilon",
    .kind = CountKind::expectation,
    .from_paper = true,
    .cost = cost,
};

}  // namespace qlsbench::solvers
