// QSVT with the polynomial of Chebyshev iteration (Gribling, Kerenidis and Szilágyi,
// arXiv:2109.04248), on the paper's block encoding of A/d and amplified by its Lemma 2:
//
//   P(x) = (1 − Tₙ(y(x)) / Tₙ(y(0))) / x,   y(x) = (1 + a² − 2x²) / (1 − a²),   a = 1/(dκ).
//
// For a ≤ |x| ≤ 1 it is within a relative 1/Tₙ(y(0)) ≤ ε/2 of 1/x. The circuit applies P/M.

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <cmath>
#include <numbers>

#include "solvers/approximations.hpp"
#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {
namespace {

/// Tₙ(y(u a)). It goes through (y − 1)/2, since y itself rounds to 1 when dκ is large.
double chebyshev_of_y(double n, double a, double u) {
  const double half_excess = a * a * (1 - u) * (1 + u) / ((1 - a) * (1 + a));
  return half_excess >= 0 ? std::cosh(2 * n * std::asinh(std::sqrt(half_excess)))
                          : std::cos(2 * n * std::asin(std::sqrt(-half_excess)));
}

/// The maximum of |P| on [0, 1].
double maximum(double n, double a) {
  if (n == 1) return 2 / (1 + a * a);  // P(x) = 2x / (1 + a²)

  // P rises and falls once before the first minimum of Tₙ, and stays lower from there on.
  const double first_minimum =
      std::sqrt(1 + (1 / (a * a) - 1) * square(std::sin(std::numbers::pi / (2 * n))));
  const double at_zero = chebyshev_of_y(n, a, 0);
  const auto minus_a_p = [&](double u) { return (chebyshev_of_y(n, a, u) / at_zero - 1) / u; };
  // The top is flat, so that 24 bits of its place give all of its height. It is past u = 0.1
  // for every ε allowed.
  return -boost::math::tools::brent_find_minima(minus_a_p, 0.1, first_minimum, 24).second / a;
}

Cost cost(const Problem& problem, double epsilon) {
  const double d = problem.encoding.alpha;
  const OptimalPolynomial polynomial = memoized<optimal_polynomial>(problem.kappa, d, epsilon);
  const double p = std::min(1.0, square(d * problem.x_norm / polynomial.M));
  const double p0 = square(d * (1 - epsilon / 2) / polynomial.M);
  return amplified(problem, problem.encoding.queries_per_call * polynomial.degree(), p, p0);
}

}  // namespace

OptimalPolynomial optimal_polynomial(double kappa, double d, double epsilon) {
  const double a = 1 / (d * kappa);
  // 2 atanh a = log((1 + a)/(1 − a)), which is infinite at dκ = 1.
  const double n = std::max(1.0, std::ceil(std::acosh(2 / epsilon) / (2 * std::atanh(a))));
  return {.a = a, .n = n, .M = maximum(n, a)};
}

const Solver qsvt_optimal = {
    .name = "qsvt-optimal",
    .source = "Gribling, Kerenidis and Szilágyi, arXiv:2109.04248",
    .counts = "the Chebyshev-iteration polynomial of a run, times the expected runs of Lemma 2",
    .omits = "preparing b, and the run that opens each round of amplification",
    .validity = "any input; the success probability is right to order epsilon",
    .kind = CountKind::expectation,
    .from_paper = false,
    .cost = cost,
};

}  // namespace qlsbench::solvers
