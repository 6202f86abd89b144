#include "emulate/kernel_filter.hpp"

#include <cmath>

#include "emulate/series.hpp"

namespace qlsbench::emulate {
namespace {

using Eigen::VectorXd;

/// y(0) = cosh r. It is infinite at K = 1, where the formulas below take their limits.
double growth_rate(const Trial& trial) {
  return 2 * std::atanh(1 / (trial.d * trial.kappa));
}

/// Applies Tₗ(y(σ)) / Tₗ(y(0)) to v ⊕ `last` on the right singular vectors of
/// G = (I − cc†)(B ⊕ `corner`), with c along b ⊕ `c_last`, and returns the first n entries.
///
/// As y rounds to 1 when K is large, the recurrence of T is taken in differences. With
/// ρₖ = Tₖ(y(0)) / Tₖ₊₁(y(0)) and a = 1/K,
///   Fₖ₊₁ − Fₖ = ρₖ ρₖ₋₁ (Fₖ − Fₖ₋₁) − 4ρₖ G†G Fₖ / (1 − a²).
VectorXd filter(const Trial& trial, double l, VectorXd v, double last, double corner,
                double c_last) {
  const VectorXd& b = trial.system.rhs;
  const double a = 1 / (trial.d * trial.kappa);
  const double r = growth_rate(trial);
  VectorXd change = VectorXd::Zero(v.size());
  double last_change = 0;
  VectorXd image;
  VectorXd pull;
  for (std::int64_t done = 0; static_cast<double>(done) < l; ++done) {
    const auto k = static_cast<double>(done);
    const double rho = chebyshev_ratio(r, k);
    const double weight = done == 0 ? 2 / (1 + a * a) : 4 * rho / (1 - a * a);
    const double momentum = done == 0 ? 0 : rho * chebyshev_ratio(r, k - 1);
    multiply(trial.system, 1 / trial.d, v, image);
    const double along_c = (b.dot(image) + c_last * corner * last) / (1 + c_last * c_last);
    image -= along_c * b;
    multiply(trial.system, weight / trial.d, image, pull);
    change = momentum * change - pull;
    last_change = momentum * last_change - weight * corner * (corner * last - along_c * c_last);
    v += change;
    last += last_change;
    trial.meter.add(filter_work(shape_of(trial.system), 1));
  }
  return v;
}

}  // namespace

VectorXd reflect(const Trial& trial, double l, double norm) {
  const VectorXd zero = VectorXd::Zero(trial.solution.size());
  // (2Tₗ(y) + 2) / (Tₗ(y(0)) + 1) − 1, whose constant part stays on e.
  return 2 / (1 + 1 / std::cosh(l * growth_rate(trial))) *
         filter(trial, l, zero, 1, 1 / (trial.d * norm), 1);
}

VectorXd project(const Trial& trial, double l, const VectorXd& state) {
  return filter(trial, l, state, 0, 0, 0);
}

double filter_work(const Shape& shape, double l) {
  return 2 * l * step_work(shape);
}

}  // namespace qlsbench::emulate
