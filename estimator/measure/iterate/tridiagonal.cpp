#include "measure/iterate/tridiagonal.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace qlsbench::measuring {
namespace {

/// The highest eigenvalue of ±T. Laguerre's iteration on p(μ) = det(μI ∓ T) falls to it from
/// Gershgorin's bound without ever passing it, in a few steps of O(k) each.
double highest_eigenvalue_of(const Tridiagonal& t, double sign) {
  const std::size_t k = t.alpha.size();
  double mu = -std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < k; ++i) {
    mu =
        std::max(mu, sign * t.alpha[i] + (i > 0 ? t.beta[i - 1] : 0) + (i + 1 < k ? t.beta[i] : 0));
  }
  while (true) {
    // p is the product of the pivots d. Summed over them, g = p′/p and h = −(p′/p)′.
    double g = 0;
    double h = 0;
    double coupling = 0;  // β²/d of the row before
    double slope = 0;     // its d′/d
    double bend = 0;      // its d″/d
    for (std::size_t i = 0; i < k; ++i) {
      const double pivot = mu - sign * t.alpha[i] - coupling;
      if (!(pivot > 0)) return mu;
      const double inverse = 1 / pivot;
      bend = coupling * (bend - 2 * slope * slope) * inverse;
      slope = (1 + coupling * slope) * inverse;
      coupling = t.beta[i] * t.beta[i] * inverse;
      g += slope;
      h += slope * slope - bend;
    }
    const auto n = static_cast<double>(k);
    const double step = n / (g + std::sqrt(std::max(0.0, (n - 1) * (n * h - g * g))));
    if (!(step > std::numeric_limits<double>::epsilon() * std::abs(mu))) return mu;
    const double before = std::exchange(mu, mu - step);
    // Near zero, a step may be too small to change any pivot.
    if (before - sign * t.alpha[0] == mu - sign * t.alpha[0]) return mu;
  }
}

}  // namespace

double Tridiagonal::highest_eigenvalue() const {
  return highest_eigenvalue_of(*this, 1);
}

double Tridiagonal::lowest_eigenvalue() const {
  return -highest_eigenvalue_of(*this, -1);
}

// The Lanczos vectors are pⱼ(A)v for polynomials pⱼ that are orthonormal under the weights of v's
// eigencomponents. So the weight at λ is at most 1/Σ pⱼ(λ)², and beyond T's spectrum that sum only
// grows with the distance.
bool Tridiagonal::limits_weight(double mu, double weight) const {
  double before = 0;
  double p = 1;
  double sum = 1;
  for (std::size_t i = 0; i < alpha.size(); ++i) {
    if (beta[i] == 0) return true;
    const double next = ((mu - alpha[i]) * p - (i > 0 ? beta[i - 1] : 0) * before) / beta[i];
    before = std::exchange(p, next);
    sum += p * p;
    if (sum * weight > 1) return true;
  }
  return false;
}

}  // namespace qlsbench::measuring
