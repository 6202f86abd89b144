#include "emulate/series.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace qlsbench::emulate {
namespace {

/// e⁻ᶻ Iⱼ(z) for 0 ≤ j < count. The library functions take one order at a time and overflow at
/// our z, which passes 1e12; the ratios of neighbours come from one stable backward pass.
std::vector<double> scaled_bessel(double z, std::size_t count) {
  // Iⱼ falls as exp(−j²/2z), so that from this order on it is nothing beside I₀.
  const auto negligible = static_cast<std::size_t>(std::sqrt(100 * z)) + 50;
  std::vector<double> values(std::max(count, negligible));
  double ratio = 0;
  for (std::size_t j = values.size() - 1; j > 0; --j) {
    ratio = 1 / (2 * static_cast<double>(j) / z + ratio);
    values[j] = ratio;  // Iⱼ / Iⱼ₋₁
  }
  values[0] = 1;
  std::partial_sum(values.begin(), values.end(), values.begin(), std::multiplies());
  // eᶻ = I₀ + 2 Σ Iⱼ.
  const double e_to_z = 2 * std::accumulate(values.rbegin(), values.rend(), 0.0) - 1;
  values.resize(count);
  for (double& value : values) value /= e_to_z;
  return values;
}

void alternate_signs(std::vector<double>& coefficients) {
  for (std::size_t j = 1; j < coefficients.size(); j += 2) coefficients[j] = -coefficients[j];
}

}  // namespace

std::vector<double> inverse_coefficients(const solvers::InversePolynomial& g) {
  std::vector<double> coefficients = solvers::inverse_weights(g);
  alternate_signs(coefficients);
  return coefficients;
}

std::vector<double> erf_coefficients(double k, double degree) {
  const auto count = static_cast<std::size_t>(degree + 1) / 2;
  std::vector<double> coefficients = scaled_bessel(k * k / 2, count);
  for (std::size_t j = 0; j < count; ++j) {
    const double bessels = coefficients[j] + (j + 1 < count ? coefficients[j + 1] : 0);
    coefficients[j] = 2 * k * std::numbers::inv_sqrtpi * bessels / static_cast<double>(2 * j + 1);
  }
  alternate_signs(coefficients);
  return coefficients;
}

double step_work(const Shape& shape) {
  constexpr double overhead = 20;
  return shape.entries + shape.rows + overhead;
}

SymmetricSystem probes(const Trial& trial) {
  const double turn = std::min(1.0, 3 / (trial.d * trial.kappa));
  Eigen::VectorXd x(near_probes + far_probes);
  for (int i = 0; i < near_probes; ++i) x[i] = turn * (i + 1) / near_probes;
  for (int i = 0; i < far_probes; ++i) x[near_probes + i] = std::pow(turn, 1.0 * i / far_probes);
  return diagonal_system(trial.d * x, Eigen::VectorXd::Ones(x.size()));
}

double peak_of(const Eigen::VectorXd& values) {
  return values.cwiseAbs().maxCoeff<Eigen::PropagateNaN>();
}

OddSeries::OddSeries(const SymmetricSystem& system, Argument x,
                     std::span<const double> coefficients, const Eigen::VectorXd& v,
                     WorkMeter& meter)
    : system_(system),
      x_(x),
      coefficients_(coefficients),
      meter_(meter),
      current_(v),
      previous_(Eigen::VectorXd::Zero(v.size())),
      sum_(previous_) {}

const Eigen::VectorXd& OddSeries::up_to(double degree) {
  while (static_cast<double>(k_) < degree) {
    step();
    if (k_ % 2 == 1) sum_ += coefficients_[k_ / 2] * current_;
  }
  return sum_;
}

void OddSeries::step() {
  const double factor = k_ == 0 ? 1 : 2;  // T₁ = X T₀, and then Tₖ₊₁ = 2X Tₖ − Tₖ₋₁
  multiply(system_, factor * x_.scale, current_, product_);
  previous_ = product_ + factor * x_.shift * current_ - previous_;
  previous_.swap(current_);
  ++k_;
  meter_.add(step_work(shape_of(system_)));
}

}  // namespace qlsbench::emulate
