#pragma once

#include <span>
#include <vector>

#include "qlsbench/measure.hpp"

namespace qlsbench {

/// As `measure`, for the system's own b and then each further one, with A's work done once.
std::vector<Measurement> measure_each(const System& system,
                                      std::span<const Eigen::VectorXcd> further_rhs);

/// The elapsed seconds of our quickest way to solve Ax = b once, on one core, to a residual of
/// 1e-8 ‖b‖ or to round-off. The system's status must be `ok`.
double seconds_to_solve(const System& system);

}  // namespace qlsbench
