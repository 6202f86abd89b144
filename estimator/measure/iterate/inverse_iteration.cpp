#include "measure/iterate/inverse_iteration.hpp"

#include <algorithm>
#include <cmath>

namespace qlsbench::measuring {
namespace {

/// A solve with ‖b − Ax‖ ≤ this × ‖b‖ is off by at most this × ‖A⁻¹‖‖b‖, and so is ‖A⁻¹‖.
constexpr AllowedResidual operator_tolerance{.of_b = 1e-9};

}  // namespace

InverseIteration::InverseIteration(const Block& block, Factors& factors, double sigma_max)
    : block_(block),
      factors_(factors),
      form_(block.symmetry == Symmetry::exact ? Form::plain : Form::gram),
      solver_(block, factors, sigma_max),
      lanczos_(block.size(), [this](const Vector& v, Vector& y) { apply(v, y); }) {}

void InverseIteration::apply(const Vector& v, Vector& y) {
  if (trusted_) {
    y = v;
    factors_.solve(Side::plain, y);
    if (form_ == Form::gram) factors_.solve(Side::adjoint, y);
    return;
  }
  solver_.solve(Side::plain, v, operator_tolerance, form_ == Form::gram ? halfway_ : y);
  if (form_ == Form::gram) solver_.solve(Side::adjoint, halfway_, operator_tolerance, y);
  // Factors that solve for the random start to twelve digits need no more checks.
  trusted_ = outcome() == Outcome::measured && solver_.worst_residual() < 1e-12;
}

std::optional<double> InverseIteration::sigma_min(double known, double time_limit) {
  const double step_time = factors_.cost().solve_time * (form_ == Form::gram ? 2 : 1);
  while (lanczos_.steps() < max_lanczos_steps) {
    lanczos_.advance();
    if (outcome() != Outcome::measured) return {};
    const double highest = lanczos_.highest();
    const double largest = form_ == Form::gram ? highest : std::max(highest, -lanczos_.lowest());
    const double sigma = std::min(known, 1 / to_sigma(form_, largest));
    const double mu = 1 / to_eigenvalue(form_, sigma * (1 - singular_value_tolerance));
    if (lanczos_.ends_before(mu) && (form_ == Form::gram || lanczos_.ends_before(-mu))) {
      return sigma;
    }
    const double outward = largest == highest ? 1 : -1;
    if (step_time * lanczos_.expected_steps(outward * largest, outward, largest) > time_limit)
      break;
  }
  return {};
}

SigmaRange InverseIteration::sigma_min_range() const {
  const SpectrumEnd end = lanczos_.end(lanczos_.highest() >= -lanczos_.lowest() ? 1 : -1);
  return {1 / to_sigma(form_, end.reached), 1 / to_sigma(form_, end.likely)};
}

Vector InverseIteration::solutions_squared() {
  // x is off by at most ‖b − Ax‖/σmin.
  const AllowedResidual allowed{.of_x = solution_tolerance / 100 * sigma_min_range().likely};
  Vector squares = Vector::Zero(block_.b().cols());
  Vector x;
  for (Eigen::Index i = 0; i < squares.size(); ++i) {
    if (block_.b().col(i).isZero(0)) continue;
    solver_.solve(Side::plain, block_.b().col(i), allowed, x);
    squares[i] = x.squaredNorm();
  }
  return squares;
}

}  // namespace qlsbench::measuring
