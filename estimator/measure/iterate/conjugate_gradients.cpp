#include "measure/iterate/conjugate_gradients.hpp"

#include <cmath>
#include <utility>

namespace qlsbench::measuring {

void multiply(const Block& block, Form form, const Vector& x, Vector& y) {
  (form == Form::gram ? multiply_gram : multiply_adjoint)(block, x, y);
}

double step_time(const Block& block, Form form) {
  return (form == Form::gram ? 1.4 : 0.6) * static_cast<double>(block.values.size()) +
         3.0 * block.size();
}

std::optional<double> norm_by_conjugate_gradients(const Block& block, Form form, const Vector& b,
                                                  AllowedResidual allowed, double max_steps,
                                                  double trial_steps) {
  const auto limit = [&, of_b = allowed.of_b * b.norm()](double x_norm) {
    return of_b + allowed.of_x * x_norm;
  };
  Vector y = Vector::Zero(b.size());
  Vector r = b;
  Vector direction = b;
  Vector image(b.size());
  double r_squared = r.squaredNorm();
  const double one_digit = r_squared / 100;
  for (int step = 0; step < max_steps; ++step) {
    if (r_squared < one_digit) trial_steps = max_steps;
    if (step > trial_steps) break;
    const double x_norm = form == Form::gram ? std::sqrt(std::abs(y.dot(b))) : y.norm();
    if (!(std::sqrt(r_squared) > limit(x_norm) / 4)) break;
    multiply(block, form, direction, image);
    const double length = r_squared / direction.dot(image);
    y += length * direction;
    r -= length * image;
    const double before = std::exchange(r_squared, r.squaredNorm());
    direction = r + r_squared / before * direction;
  }
  Vector x = y;
  if (form == Form::gram) multiply_adjoint(block, y, x);
  if (residual<double>(block, Side::plain, x, b).norm() <= limit(x.norm())) return x.norm();
  return {};
}

}  // namespace qlsbench::measuring
