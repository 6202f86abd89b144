#pragma once

#include <cstdint>
#include <optional>

#include <span>
#include <vector>
#include "qlsbench/measure.hpp"
#include "qlsbench/parameters.hpp"

namespace qlsbench {

/// What the pseudo-inverse adds to a measurement.
struct LeastSquares {
  std::int64_t rows = 0;
  std::optional<std::int64_t> rank = {};
  std::optional<double> residual = {};  ///< ‖b − AA⁺b‖ / ‖b‖
  double seconds = 0;                   ///< that finding A⁺b took

  /// Whether b lies so far from A's range that its projection is another vector.
  [[nodiscard]] bool is_inconsistent() const { return residual > 1e-6; }
};

struct MeasuredSystem {
  Measurement measurement;
  std::optional<LeastSquares> least_squares = {};
};

/// As `measure`, for the system's own b and then each further one, with A's work done once.
std::vector<Measurement> measure_each(const System& system,
                                      std::span<const Eigen::VectorXcd> further_rhs);

/// The elapsed seconds of our quickest way to solve Ax = b once, on one core, to a residual of
/// 1e-8 ‖b‖ or to round-off. The system's status must be `ok`.
double seconds_to_solve(const System& system);

}  // namespace qlsbench
