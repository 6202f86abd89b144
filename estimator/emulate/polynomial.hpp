#pragma once

#include <Eigen/Core>
#include <string>

#include "emulate/work_meter.hpp"

namespace qlsbench::emulate {

/// The odd polynomial that a solver applies to A/α, bounded by 1: its values at the positive half
/// of the N Chebyshev points cos(π(j + ½)/N), where N is one more than its degree at most. They
/// determine it. Throws `Error` if the solver has none, or its degree is past `max_degree`.
Eigen::VectorXd polynomial_values(const std::string& solver, double kappa, double alpha,
                                  double epsilon, const Progress& progress);

/// The work grows as the square of the degree, and takes minutes here.
inline constexpr double max_degree = 300'000;

}  // namespace qlsbench::emulate
