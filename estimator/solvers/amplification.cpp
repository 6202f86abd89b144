// Lemma 2 of the paper:
//
//   n_QAA = Σₖ mₖ Π_{l<k} (1 − ⟨p_l⟩),   mₖ = ⌊min(cᵏ, √(1/p₀))⌋,   p = sin²θ,
//   ⟨p_l⟩ = 1/2 − sin(4(m_l + 1)θ) / (4(m_l + 1) sin 2θ).
//
// As in the lemma, a round counts the 2j runs inside Qʲ and not the one that opens it.

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "solvers/subroutines.hpp"

namespace qlsbench::solvers {
namespace {

using std::numbers::pi;

constexpr double c = 6.0 / 5;

/// A number for each round, of as many as the smallest double p can need.
using Rounds = std::array<double, 2200>;

/// ⌊cᵏ⌋ for k = 1, 2, ...
const Rounds& uncapped_m() {
  static const Rounds m = [] {
    Rounds floors{};
    double c_to_k = 1;
    for (double& m_k : floors) m_k = std::floor(c_to_k *= c);
    return floors;
  }();
  return m;
}

/// sin(2π turns) for |turns| < 2⁵¹, by its Taylor series, to 1e-15. These sines are most of the
/// time that a count takes, and unlike `std::sin` this one is inlined and vectorised.
inline double sin_of_turns(double turns) {
  static constexpr auto taylor = [] {
    std::array<double, 14> terms = {2 * pi};
    for (int i = 1; i < 14; ++i) terms[i] = -terms[i - 1] * 4 * pi * pi / (2 * i * (2 * i + 1));
    return terms;
  }();
  constexpr double drops_fraction = 0x1.8p52;
  const double x = turns - ((turns + drops_fraction) - drops_fraction);
  const double x2 = x * x;
  // Two chains, in x⁴, which the processor works on side by side.
  double even = taylor[12];
  double odd = taylor[13];
  for (int i = 10; i >= 0; i -= 2) {
    even = even * (x2 * x2) + taylor[i];
    odd = odd * (x2 * x2) + taylor[i + 1];
  }
  return x * (even + x2 * odd);
}

}  // namespace

// Both copies do the same operations, one twice as many at a time, and so give the same bits.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
[[gnu::target_clones("avx2", "default")]]
#endif
double
n_qaa(double p, double p0, double opening) {
  if (p >= 1) return 1;

  // Near p = 1, θ has lost the digits that θ − π/2 keeps, and sin(4(m + 1)θ) is the same for both.
  const double theta = p <= 0.5 ? std::asin(std::sqrt(p)) : -std::asin(std::sqrt(1 - p));
  const double sin_2theta = 2 * std::sqrt(p * (1 - p));
  const auto mean_success = [&](double m) {
    return 0.5 - sin_of_turns((m + 1) * (4 * theta / (2 * pi))) / (4 * (m + 1) * sin_2theta);
  };

  // Nudged, or round-off could take one from the root of a perfect square.
  const double root = std::sqrt(1 / p0) * (1 + 4 * std::numeric_limits<double>::epsilon());
  // From m = 1/√p on the terms shrink by c/2 a round, so that a farther cap changes no digit.
  const double cap = std::floor(std::min(root, 1e8 / std::sqrt(p)));

  const Rounds& m = uncapped_m();
  const auto below_cap = static_cast<std::size_t>(
      std::find_if(m.begin(), m.end(), [&](double m_k) { return m_k >= cap; }) - m.begin());
  Rounds success;
  std::transform(m.begin(), m.begin() + below_cap, success.begin(), mean_success);

  double sum = 0;
  double all_failed = 1;
  for (std::size_t k = 0; k < below_cap; ++k) {
    sum += (m[k] + opening) * all_failed;
    all_failed *= 1 - success[k];
  }
  // From here on mₖ is the cap, and the series is geometric.
  return sum + (cap + opening) * all_failed / mean_success(cap);
}

}  // namespace qlsbench::solvers
