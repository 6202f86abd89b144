#pragma once

#include <functional>
#include <optional>

#include "emulate/symmetric_system.hpp"
#include "emulate/work_meter.hpp"

namespace qlsbench::emulate {

struct Trial {
  const SymmetricSystem& system;
  const Eigen::VectorXd& solution;  ///< normalised
  double kappa;
  double d;
  double epsilon;
  WorkMeter& meter;

  /// The distance from the normalised `result` to the solution. Both are real, so a global phase
  /// is a sign.
  [[nodiscard]] double state_error(const Eigen::VectorXd& result) const {
    const double scale = (result.dot(solution) < 0 ? -1 : 1) / result.norm();
    return (scale * result - solution).norm();
  }
};

struct Outcome {
  double state_error = 0;
  double success_probability = 0;
  /// Empty if no degree up to the given one reaches ε.
  std::optional<double> degree_needed = {};
  /// The largest size found on [−1, 1] of a polynomial that QSVT needs to be at most 1.
  std::optional<double> peak = {};
  /// The expected calls in all, where the count is a bound on them.
  std::optional<double> calls = {};
};

/// A solver's approximation for one κ, d and ε, ready to be applied.
struct Emulation {
  std::optional<double> degree;  ///< only a polynomial can do without the eigenvalues
  std::function<double(const Shape&, bool diagonal)> work;  ///< the operations of `apply`
  std::function<Outcome(const Trial&)> apply;  ///< does to b what one successful run does
  /// For a solver that applies one odd polynomial of A/d: that, on the trial's b.
  std::function<Eigen::VectorXd(const Trial&)> polynomial = {};
};

}  // namespace qlsbench::emulate
