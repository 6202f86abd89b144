// The appendix's h(λ) = (i/√2π) Σⱼ Δy Σₗ Δz zₗ exp(−zₗ²/2) exp(−iλ yⱼ zₗ), with yⱼ = jΔy, zₗ = lΔz.

#include <cmath>
#include <numbers>

#include "emulate/constructions.hpp"
#include "emulate/table.hpp"

namespace qlsbench::emulate {
namespace {

constexpr double work_per_term = 40;

/// Σ_{j=0..J−1} sin(jφ).
double sum_of_sines(double J, double phi) {
  return std::sin(J * phi / 2) * std::sin((J - 1) * phi / 2) / std::sin(phi / 2);
}

}  // namespace

solvers::FourierGrid corrected(solvers::FourierGrid printed) {
  printed.delta_z /= std::numbers::sqrt2;
  printed.L = std::floor(std::numbers::sqrt2 * printed.L);
  return printed;
}

Outcome apply_fourier(const Trial& trial, const solvers::FourierGrid& grid) {
  const auto eigenvalues = trial.system.matrix.coeffs();
  // Terms l and −l add up to a sine. The factor 2 Δy Δz/√2π is left out of both h and α.
  Eigen::VectorXd h = Eigen::VectorXd::Zero(eigenvalues.size());
  double alpha = 0;
  for (std::int64_t l = 1; static_cast<double>(l) <= grid.L; ++l) {
    const double z = static_cast<double>(l) * grid.delta_z;
    const double weight = z * std::exp(-z * z / 2);
    for (Eigen::Index i = 0; i < h.size(); ++i) {
      h[i] += weight * sum_of_sines(grid.J, eigenvalues[i] * grid.delta_y * z);
    }
    alpha += weight * grid.J;
    trial.meter.add(work_per_term * static_cast<double>(h.size()));
  }
  const Eigen::VectorXd result = h.cwiseProduct(trial.system.rhs) / alpha;
  return {.state_error = trial.state_error(result), .success_probability = result.squaredNorm()};
}

Emulation fourier(const Problem& problem, double epsilon) {
  const solvers::FourierGrid grid = corrected(solvers::fourier_grid(problem.kappa, epsilon));
  return {.degree = {},
          .work = [=](const Shape& shape,
                      bool /*diagonal*/) { return work_per_term * shape.rows * grid.L; },
          .apply = [=](const Trial& trial) { return apply_fourier(trial, grid); }};
}

}  // namespace qlsbench::emulate
