// HHL as in the appendix. Phase estimation reads τ with amplitude α(τ|λ), and the flag is then
// raised with amplitude f̃(τ). Undoing the estimation returns the mean of f̃ to the clock's first
// state, and leaves its variance behind in states orthogonal to that one.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "emulate/constructions.hpp"
#include "emulate/table.hpp"

namespace qlsbench::emulate {
namespace {

using std::numbers::pi;

constexpr double work_per_reading = 50;

/// Σ exp(2πi u τ/T) over T consecutive τ centred on 0.
double dirichlet(double u, double T) {
  return u == 0 ? T : std::sin(pi * u) / std::sin(pi * u / T);
}

/// |α(τ|λ)|² for `offset` = λt₀/2π − τ. The sine in the clock's first state is two exponentials.
double reading_probability(double offset, double T) {
  // The readings repeat after T, and `dirichlet` is accurate only around its first peak.
  const double nearest = offset - T * std::round(offset / T);
  const double sum = dirichlet(nearest + 0.5, T) + dirichlet(nearest - 0.5, T);
  return sum * sum / (2 * T * T);
}

struct Flag {
  double mean;
  double variance;
};

Flag flag_amplitude(const Trial& trial, const Clock& clock, double lambda) {
  const double C = clock.t0 / (4 * pi * trial.kappa);
  // Moments about the ideal amplitude, since the variance is some ε² of the mean's square.
  const double ideal = 1 / (2 * trial.kappa * lambda);
  double first_moment = 0;
  double second_moment = 0;
  for (std::int64_t i = 0; static_cast<double>(i) < clock.T; ++i) {
    const double tau = clock.first + static_cast<double>(i);
    const double deviation = (std::abs(tau) >= C ? C / tau : 0) - ideal;
    const double probability = reading_probability(lambda * clock.t0 / (2 * pi) - tau, clock.T);
    first_moment += probability * deviation;
    second_moment += probability * deviation * deviation;
    trial.meter.add(work_per_reading);
  }
  return {ideal + first_moment, std::max(second_moment - first_moment * first_moment, 0.0)};
}

}  // namespace

Clock printed_clock(double t0) {
  return {.t0 = t0, .T = 1 + std::floor(t0 / (2 * pi)), .first = 0};
}

Clock corrected(const Clock& printed) {
  return {.t0 = printed.t0, .T = 4 * printed.T, .first = -2 * printed.T};
}

Outcome apply_hhl(const Trial& trial, const Clock& clock) {
  const Eigen::VectorXd& b = trial.system.rhs;
  Eigen::VectorXd returned(b.size());
  double left_behind = 0;
  for (Eigen::Index i = 0; i < b.size(); ++i) {
    const Flag flag = flag_amplitude(trial, clock, trial.system.matrix.coeffs()[i]);
    returned[i] = b[i] * flag.mean;
    left_behind += b[i] * b[i] * flag.variance;
  }
  const double p = returned.squaredNorm() + left_behind;
  const double sign = returned.dot(trial.solution) < 0 ? -1 : 1;
  const double error = (sign * returned / std::sqrt(p) - trial.solution).norm();
  return {.state_error = std::sqrt(error * error + left_behind / p), .success_probability = p};
}

Emulation hhl(const Problem& problem, double epsilon) {
  const Clock clock = corrected(printed_clock(solvers::hhl_time(problem.kappa, epsilon)));
  return {.degree = {},
          .work = [=](const Shape& shape,
                      bool /*diagonal*/) { return work_per_reading * shape.rows * clock.T; },
          .apply = [=](const Trial& trial) { return apply_hhl(trial, clock); }};
}

}  // namespace qlsbench::emulate
