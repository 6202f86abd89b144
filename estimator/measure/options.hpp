#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "qlsbench/parameters.hpp"

namespace qlsbench {

inline constexpr double default_cutoff = 1e-12;

/// What is done to a user's system before it is measured, in this order.
struct MeasureOptions {
  std::optional<double> drop = {};
  bool scale_rows = false;
  /// Asks for the pseudo-inverse, with the singular values up to this × σmax taken for zero.
  std::optional<double> cutoff = {};

  /// Throws `Error` naming a value that is out of range.
  void check() const;
};

/// From the flags of those names. Throws `Error` for a value or a combination that makes no sense.
MeasureOptions measure_options(const std::optional<double>& drop,
                               const std::optional<std::string>& scale, bool pseudo_inverse,
                               const std::optional<double>& cutoff);

/// What the pseudo-inverse adds to a measurement.
struct LeastSquares {
  std::int64_t rows = 0;
  std::optional<std::int64_t> rank = {};
  std::optional<double> residual = {};  ///< ‖b − AA⁺b‖ / ‖b‖
  double seconds = 0;                   ///< that finding A⁺b took

  /// Whether b lies so far from A's range that its projection is another vector.
  [[nodiscard]] bool is_inconsistent() const { return residual > 1e-6; }
};

/// A system's parameters, after its options.
struct Finding {
  Measurement measurement;
  std::optional<LeastSquares> least_squares = {};
};

}  // namespace qlsbench
