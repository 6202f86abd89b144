// QLS-Chebyshev: Lemma 5 of the paper, as printed. (Its proof drops the square of dκ in j₀ once.)

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "solvers/approximations.hpp"
#include "solvers/subroutines.hpp"
#include "solvers/table.hpp"

namespace qlsbench::solvers {

InversePolynomial inverse_polynomial(double y, double delta) {
  const double s = std::ceil(y * y * std::log2(y / delta));
  return {.s = s, .j0 = std::ceil(std::sqrt(s * std::log2(4 * s / delta)))};
}

// Weight j is 4 Σ_{i=j+1..s} C(2s, s+i) / 4ˢ.
std::vector<double> inverse_weights(const InversePolynomial& g) {
  // The binomials fall as exp(−i²/s): past this one they add e⁻⁴⁰ of the last weight.
  const double last = std::max(g.j0 + 1, std::ceil(std::sqrt(square(g.j0) + 40 * g.s)));
  std::vector<double> weights(static_cast<std::size_t>(last));
  double binomial = 1;  // C(2s, s+i) / C(2s, s)
  double i = 0;
  for (double& weight : weights) {
    ++i;
    binomial *= std::max(g.s - i + 1, 0.0) / (g.s + i);
    weight = binomial;
  }
  std::partial_sum(weights.rbegin(), weights.rend(), weights.rbegin());
  const double four_to_s = 1 + 2 * weights.front();  // the sum of the whole row, on that scale
  weights.resize(static_cast<std::size_t>(g.j0) + 1);
  for (double& weight : weights) weight *= 4 / four_to_s;
  return weights;
}

double chebyshev_alpha(const InversePolynomial& g, double d) {
  using std::numbers::pi;
  const double s = g.s;
  if (s < 4096) {
    const std::vector<double> weights = inverse_weights(g);
    return std::accumulate(weights.begin(), weights.end(), 0.0) / d;
  }
  // Over every j the weights add up to 2s C(2s, s)/4ˢ, here by its asymptotic series.
  const double u = 1 / s;
  const double uncut =
      2 * std::sqrt(s / pi) * (1 + u * (-1.0 / 8 + u * (1.0 / 128 + u * 5 / 1024)));
  // The share past j₀ is under 1e-9, so the normal approximation leaves an error under 2e-11.
  // Past z = 6 it is under 1e-17.
  const double z = (g.j0 + 1) / std::sqrt(s);
  const double share_cut = z > 6 ? 0 : std::exp(-z * z) - std::sqrt(pi) * z * std::erfc(z);
  return uncut * (1 - share_cut) / d;
}

namespace {

Cost cost(const Problem& problem, double epsilon) {
  const double d = problem.encoding.alpha;
  const InversePolynomial g = memoized<inverse_polynomial>(d * problem.kappa, epsilon);
  const double alpha = memoized<chebyshev_alpha>(g, d);
  const double p = square(problem.x_norm / alpha);
  const double p0 = square(1 / alpha);
  return amplified(problem, problem.encoding.queries_per_call * 2 * g.j0, p, p0);
}

}  // namespace

const Solver chebyshev = {
    .name = "chebyshev",
    .source = "Childs, Kothari and Somma; Lemma 5 of Lefterovici et al.",
    .counts = "the longest quantum walk of a run, times the expected runs of Lemma 2",
    .omits = "preparing b, and the run that opens each round of amplification",
    .validity = "any input; the success probability is right to order epsilon",
    .kind = CountKind::expectation,
    .from_paper = true,
    .cost = cost,
};

}  // namespace qlsbench::solvers
