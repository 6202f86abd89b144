#pragma once

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"

namespace qlsbench::measuring {

/// Checks each solve against A itself and refines it, so that poor factors never give a wrong
/// number. It remembers the first solve that went wrong.
class CheckedSolver {
 public:
  /// `norm` is at most σmax of the whole matrix, and not far under the block's.
  CheckedSolver(const Block& block, Factors& factors, double norm)
      : block_(block), factors_(factors), norm_(norm) {}

  /// Finds x to that residual, or as near as round-off allows. After a failure, x is zero.
  void solve(Side side, const Vector& b, AllowedResidual allowed, Vector& x);

  [[nodiscard]] Outcome outcome() const { return outcome_; }
  /// The largest ‖b − Ax‖/‖b‖ before any refinement.
  [[nodiscard]] double worst_residual() const { return worst_residual_; }

 private:
  Outcome solve_and_refine(Side side, const Vector& b, AllowedResidual allowed, Vector& x);

  const Block& block_;
  Factors& factors_;
  double norm_;
  Outcome outcome_ = Outcome::measured;
  double worst_residual_ = 0;
};

}  // namespace qlsbench::measuring
