#include "measure/iterate/shifted_iteration.hpp"

#include <algorithm>
#include <cmath>

namespace qlsbench::measuring {
namespace {

/// Each at least halves the interval, and commonly divides it by fifty.
constexpr int max_shifts = 60;

}  // namespace

std::optional<double> find_end_by_shifts(Cholesky& factors, int size, SpectrumEnd end,
                                         double tolerance) {
  // All is done for the highest eigenvalue of outward × M, which lies from `inner` to `outer`.
  const double outward = end.outward;
  double inner = outward * end.reached;
  double outer = outward * factors.eigenvalue_bound(outward);
  double guess = outward * end.likely;
  const auto enough = [&] { return inner + tolerance * std::abs(inner); };
  const FactorCost cost = factors.cost();
  const double steps_a_shift = 12 + 2 * cost.factor_time / cost.solve_time;

  for (int shifts = 0; outer > enough(); ++shifts) {
    if (shifts == max_shifts) return {};
    // Gershgorin's bound may be the eigenvalue itself, at which there are no factors.
    const double shift = std::clamp(guess, enough(), outer + tolerance * std::abs(inner) / 4);
    if (factors.factor(outward * shift) == Factored::out_of_memory) return {};
    if (factors.sign() != -outward) {
      guess = std::min(shift + 8 * (shift - inner), (shift + outer) / 2);
      inner = shift;
      continue;
    }
    outer = std::min(outer, shift);
    if (outer <= enough()) break;

    Lanczos inverse(size, [&](const Vector& x, Vector& y) {
      y = -outward * x;
      factors.solve(Side::plain, y);
    });
    do {
      inverse.advance();
      inner = std::max(inner, shift - 1 / inverse.highest());
      if (outer <= enough() || inverse.ends_before(1 / (shift - enough()))) return outward * inner;
    } while (inverse.steps() < steps_a_shift);
    guess = std::min(shift - 1 / inverse.end(1).likely, (inner + outer) / 2);
  }
  return outward * inner;
}

}  // namespace qlsbench::measuring
