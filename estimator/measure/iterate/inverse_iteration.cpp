#include "measure/iterate/inverse_iteration.hpp"

#include <algorithm>
#include <cmath>

#include "measure/iterate/lanczos.hpp"

namespace qlsbench::measuring {
namespace {

/// A solve with ‖b − Ax‖ ≤ this × ‖A‖‖x‖ is off by at most this × κ.
constexpr double max_backward_error = 2e-15;
constexpr int max_refinements = 12;

/// Solves with iterative refinement, and remembers the first that went wrong.
class CheckedSolver {
 public:
  CheckedSolver(const Block& block, Factors& factors, double norm)
      : block_(block), factors_(factors), norm_(norm) {}

  /// After a failure, x is zero.
  void solve(Side side, const Vector& b, Vector& x) {
    x = b;
    if (outcome_ == Outcome::measured) outcome_ = solve_and_refine(side, b, x);
    if (outcome_ != Outcome::measured) x.setZero();
  }

  [[nodiscard]] Outcome outcome() const { return outcome_; }
  /// The largest ‖b − Ax‖/‖b‖ before any refinement.
  [[nodiscard]] double worst_residual() const { return worst_residual_; }

 private:
  Outcome solve_and_refine(Side side, const Vector& b, Vector& x) {
    factors_.solve(side, x);
    if (!std::isfinite(x.norm())) {
      return factors_.growth_is_modest() ? Outcome::singular : Outcome::not_converged;
    }
    Vector r = residual<double>(block_, side, x, b);
    worst_residual_ = std::max(worst_residual_, r.norm() / b.norm());
    for (int refinements = 0; refinements < max_refinements; ++refinements) {
      const double scale = norm_ * x.norm();
      if (!std::isfinite(scale) || scale == 0) break;
      // ‖Ax‖ ≥ σmin ‖x‖ for any x, however it was found.
      if ((b - r).norm() <= singular_ratio * scale) return Outcome::singular;
      if (r.norm() <= max_backward_error * scale) return Outcome::measured;
      factors_.solve(side, r);
      x += r;
      r = residual<long double>(block_, side, x, b);
    }
    return Outcome::not_converged;
  }

  const Block& block_;
  Factors& factors_;
  double norm_;
  Outcome outcome_ = Outcome::measured;
  double worst_residual_ = 0;
};

}  // namespace

Outcome iterate_on_inverse(const Block& block, Factors& factors, Totals& totals) {
  CheckedSolver solver(block, factors, totals.sigma_max);
  Vector x(block.size());
  bool trusted = false;
  Lanczos lanczos(block.size(), [&](const Vector& v, Vector& y) {
    if (trusted) {
      y = v;
      factors.solve(Side::plain, y);
      factors.solve(Side::adjoint, y);
      return;
    }
    solver.solve(Side::plain, v, x);
    solver.solve(Side::adjoint, x, y);
    // Factors that solve for the random start to twelve digits need no more checks.
    trusted = solver.outcome() == Outcome::measured && solver.worst_residual() < 1e-12;
  });

  double sigma = 0;
  double enough = 0;
  do {
    lanczos.advance();
    if (solver.outcome() != Outcome::measured) return solver.outcome();
    if (lanczos.steps() > max_lanczos_steps) return Outcome::not_converged;
    sigma = std::min(totals.sigma_min, 1 / std::sqrt(lanczos.highest()));
    enough = sigma * (1 - singular_value_tolerance);
  } while (!lanczos.ends_before(1 / (enough * enough)));

  x.setZero();
  if (!block.b().isZero(0)) solver.solve(Side::plain, block.b(), x);
  if (solver.outcome() != Outcome::measured) return solver.outcome();
  totals.sigma_min = sigma;
  totals.solution_squared += x.squaredNorm();
  return Outcome::measured;
}

}  // namespace qlsbench::measuring
