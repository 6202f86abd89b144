#include "measure/iterate/product_iteration.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace qlsbench::measuring {
namespace {

/// Round-off moves an eigenvalue by about 1e-15 of the largest. Up to this ratio of the two, that
/// is far inside the tolerance.
constexpr double max_eigenvalue_ratio = 1e7;

/// A low estimate. Gaining the ten digits or so that certainty needs takes about this × √ratio
/// steps.
constexpr double steps_per_root_of_ratio = 6;

}  // namespace

ProductIteration::ProductIteration(const Block& block)
    : block_(block), squared_(!block.symmetric), lanczos_(block.size(), product()) {}

Operator ProductIteration::product() const {
  const auto multiply = squared_ ? multiply_gram : multiply_transposed;
  return [multiply, &block = block_](const Vector& x, Vector& y) { multiply(block, x, y); };
}

double ProductIteration::to_eigenvalue(double sigma) const {
  return squared_ ? sigma * sigma : sigma;
}

double ProductIteration::to_sigma(double eigenvalue) const {
  return squared_ ? std::sqrt(eigenvalue) : eigenvalue;
}

std::optional<double> ProductIteration::sigma_max(double bound, double known) {
  while (steps() < max_lanczos_steps) {
    lanczos_.advance();
    const double highest = lanczos_.highest();
    const double sigma = to_sigma(squared_ ? highest : std::max(highest, -lanczos_.lowest()));
    const double enough = std::max(sigma, known) * (1 + singular_value_tolerance);
    if (bound <= enough) return sigma;
    const double mu = to_eigenvalue(enough);
    if (lanczos_.ends_before(mu) && (squared_ || lanczos_.ends_before(-mu))) return sigma;
  }
  return {};
}

std::optional<double> ProductIteration::sigma_min(double step_limit) {
  while (steps() < std::min<double>(step_limit, max_lanczos_steps)) {
    lanczos_.advance();
    double inner = lanczos_.lowest();
    double outer = lanczos_.highest();
    if (!squared_ && inner <= 0 && outer >= 0) {
      // An indefinite matrix has σmin inside its spectrum, where Lanczos promises nothing.
      squared_ = true;
      lanczos_ = Lanczos(block_.size(), product());
      continue;
    }
    if (outer < 0) std::swap(inner, outer);
    if (!(inner / outer * max_eigenvalue_ratio > 1)) return {};
    // The ratio only grows, and with it the steps that are to be expected.
    if (steps_per_root_of_ratio * std::sqrt(outer / inner) > step_limit) return {};
    if (lanczos_.ends_before(inner * to_eigenvalue(1 - singular_value_tolerance))) {
      return to_sigma(std::abs(inner));
    }
  }
  return {};
}

/// Conjugate gradients on Ax = b, or on AAᵀy = b with x = Aᵀy. Either way the residual is b − Ax,
/// and x is off by at most ‖b − Ax‖/σmin.
std::optional<double> ProductIteration::solution_norm(double sigma_min) const {
  const Operator apply = product();
  const double allowed = solution_tolerance * sigma_min;
  const Vector b = block_.b();
  Vector y = Vector::Zero(b.size());
  Vector r = b;
  Vector direction = b;
  Vector image(b.size());
  double r_squared = r.squaredNorm();
  for (int step = 0; step < max_lanczos_steps; ++step) {
    const double x_norm = squared_ ? std::sqrt(std::abs(y.dot(b))) : y.norm();
    if (std::sqrt(r_squared) <= allowed * x_norm / 4) break;
    apply(direction, image);
    const double length = r_squared / direction.dot(image);
    y += length * direction;
    r -= length * image;
    const double before = std::exchange(r_squared, r.squaredNorm());
    direction = r + r_squared / before * direction;
  }
  Vector x = y;
  if (squared_) multiply_transposed(block_, y, x);
  if (residual<double>(block_, Side::plain, x, b).norm() <= allowed * x.norm()) return x.norm();
  return {};
}

bool ProductIteration::finish(double step_limit, Totals& totals) {
  const auto sigma = sigma_min(step_limit);
  const auto x_norm = sigma ? solution_norm(*sigma) : std::nullopt;
  if (!x_norm) return false;
  totals.sigma_min = std::min(totals.sigma_min, *sigma);
  totals.solution_squared += *x_norm * *x_norm;
  return true;
}

}  // namespace qlsbench::measuring
