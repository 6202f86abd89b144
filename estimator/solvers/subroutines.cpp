#include "solvers/subroutines.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace qlsbench::solvers {

double simulation_queries(const Parameters& parameters, double t, double epsilon) {
  using std::numbers::e;
  const double t_tilde = static_cast<double>(parameters.sparsity) * parameters.max_norm * t;
  const double log_precision = -std::log(epsilon);
  const double r_tilde = t_tilde >= log_precision / e
                             ? std::ceil(e * t_tilde)
                             : std::ceil(4 * log_precision / std::log(e + log_precision / t_tilde));
  return 48 * std::max(r_tilde, 1.0);  // r̃ comes out as 0 only where 1/t̃ overflows
}

// n_QAA = Σₖ mₖ Π_{l<k} (1 − ⟨p_l⟩). As in the lemma, a round counts the 2j applications inside
// Qʲ and not the one that opens it.
double n_qaa(double p, double p0) {
  constexpr double c = 6.0 / 5;
  constexpr double ulp = std::numeric_limits<double>::epsilon();
  if (p >= 1) return 1;

  // Near p = 1, θ has lost the digits that π/2 − θ keeps; that angle only flips the sine's sign.
  const double theta = p <= 0.5 ? std::asin(std::sqrt(p)) : -std::asin(std::sqrt(1 - p));
  const double sin_2theta = 2 * std::sqrt(p * (1 - p));
  const auto mean_success = [&](double m) {
    return 0.5 - std::sin(4 * (m + 1) * theta) / (4 * (m + 1) * sin_2theta);
  };
  // Nudged, or round-off could take one from the root of a perfect square.
  const double cap = std::floor(std::sqrt(1 / p0) * (1 + 4 * ulp));

  double sum = 0;
  double all_failed = 1;
  for (double c_to_k = c; c_to_k < cap;) {
    const double m = std::floor(c_to_k);
    sum += m * all_failed;
    all_failed *= 1 - mean_success(m);
    c_to_k *= c;
  }
  // From here on mₖ is the cap, and the series is geometric.
  return sum + cap * all_failed / mean_success(cap);
}

Cost amplified(double queries_per_run, double p, double p0) {
  const double runs = n_qaa(p, p0);
  return {queries_per_run, p, p0, runs, queries_per_run * runs};
}

Cost repeated(double queries_per_run, double p) {
  const double runs = 1 / p;
  return {queries_per_run, p, p, runs, queries_per_run * runs};
}

}  // namespace qlsbench::solvers
