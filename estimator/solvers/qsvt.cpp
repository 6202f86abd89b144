// QLS-QSVT: Lemma 6 of the paper.
//
// Departure: the lemma's displayed formula has no n_QAA. It gives p and p₀, and its proof applies
// Lemma 2, so this count is amplified like the others. qsvt_printed.cpp has the formula as shown.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "solvers/approximations.hpp"
#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

using std::numbers::e;
using std::numbers::pi;

double n_exp(double beta, double epsilon) {
  const double larger = std::ceil(std::max(beta * e * e, std::log(2 / epsilon)));
  return std::ceil(std::sqrt(2 * std::log(4 / epsilon) * larger));
}

Cost cost(const Problem& problem, double epsilon) {
  const double kappa = problem.kappa;
  const double d = problem.encoding.alpha;
  const double p = square(problem.x_norm / (2 * kappa));
  const double p0 = square((1 - epsilon / 2) / (2 * kappa));
  const QsvtPolynomial polynomial = memoized<qsvt_polynomial>(kappa, d, epsilon);
  return amplified(problem, problem.encoding.queries_per_call * polynomial.degree(), p, p0);
}

}  // namespace

QsvtPolynomial qsvt_polynomial(double kappa, double d, double epsilon) {
  const double epsilon_prime = epsilon / (4 * kappa);
  const double j0 = inverse_polynomial(d * kappa, epsilon_prime).j0;
  const double epsilon_rect = std::min(epsilon_prime, d * kappa / (2 * j0));
  const double K = 1 / (d * kappa);
  const double k = std::numbers::sqrt2 / K * std::sqrt(std::log(8 / (pi * square(epsilon_rect))));
  return {
      .k = k,
      .n_rect = 2 * n_exp(2 * k * k, std::sqrt(pi) * epsilon_rect / (16 * k)) + 1,
      // The lemma's j₀(κ, d, δ) is read as Lemma 5's j₀ for dκ and δ.
      .inverse = inverse_polynomial(d * kappa, d / (2 * kappa) * epsilon_prime),
  };
}

const Solver qsvt = {
    .name = "qsvt",
    .source = "Gilyén, Su, Low and Wiebe; Lemma 6 of Lefterovici et al., amplified",
    .counts = "the rectangle and inverse polynomials of a run, times the expected runs of Lemma 2",
    .omits = "preparing b, and the run that opens each round of amplification",
    .validity = "any input; the success probability is right to order epsilon",
    .kind = CountKind::expectation,
    .from_paper = true,
    .cost = cost,
};

}  // namespace qlsbench::solvers
