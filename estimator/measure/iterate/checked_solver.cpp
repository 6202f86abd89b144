#include "measure/iterate/checked_solver.hpp"

#include <algorithm>
#include <cmath>

namespace qlsbench::measuring {
namespace {

/// A solve with ‖b − Ax‖ ≤ this × ‖A‖‖x‖ is off by at most this × κ.
constexpr double max_backward_error = 2e-15;
constexpr int max_refinements = 12;

}  // namespace

void CheckedSolver::solve(Side side, const Vector& b, AllowedResidual allowed, Vector& x) {
  x = b;
  if (outcome_ == Outcome::measured) outcome_ = solve_and_refine(side, b, allowed, x);
  if (outcome_ != Outcome::measured) x.setZero();
}

Outcome CheckedSolver::solve_and_refine(Side side, const Vector& b, AllowedResidual allowed,
                                        Vector& x) {
  factors_.solve(side, x);
  if (!std::isfinite(x.norm())) {
    return factors_.growth_is_modest() ? Outcome::singular : Outcome::not_converged;
  }
  const double b_norm = b.norm();
  Vector r = residual<double>(block_, side, x, b);
  worst_residual_ = std::max(worst_residual_, r.norm() / b_norm);
  for (int refinements = 0; refinements < max_refinements; ++refinements) {
    const double scale = norm_ * x.norm();
    if (!std::isfinite(scale) || scale == 0) break;
    // ‖Ax‖ ≥ σmin ‖x‖ for any x, however it was found.
    if ((b - r).norm() <= singular_ratio * scale) return Outcome::singular;
    if (r.norm() <=
        std::max(allowed.of_b * b_norm + allowed.of_x * x.norm(), max_backward_error * scale)) {
      return Outcome::measured;
    }
    factors_.solve(side, r);
    // If A is singular, refinement stalls, and its corrections tend to a null vector.
    const double correction = norm_ * r.norm();
    if (refinements > 0 && std::isnormal(correction) &&
        residual<long double>(block_, side, r, Vector::Zero(b.size())).norm() <=
            singular_ratio * correction) {
      return Outcome::singular;
    }
    x += r;
    r = residual<long double>(block_, side, x, b);
  }
  return Outcome::not_converged;
}

}  // namespace qlsbench::measuring
