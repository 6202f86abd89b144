#pragma once

#include <functional>
#include <span>

#include "estimate/scaling.hpp"

namespace qlsbench {

/// How a quantity grows with n. The slope is that of least squares, and the curve passes through
/// the largest size, so that an extrapolation starts from what was measured.
struct Growth {
  using Quantity = std::function<double(const SeriesPoint&)>;

  double last_n = 1;
  double last_value = 0;
  double slope = 0;             ///< against ln n: of the logarithm of the value, or of the value
  bool is_logarithmic = false;  ///< the latter

  static Growth power_law(std::span<const SeriesPoint> points, const Quantity& quantity);
  static Growth logarithm(std::span<const SeriesPoint> points, const Quantity& quantity);
  /// Whichever of those two is nearer to the points.
  static Growth better_fit(std::span<const SeriesPoint> points, const Quantity& quantity);

  [[nodiscard]] double at(double n) const;
  /// A cost that falls is settling on a limit, which a fit would pass.
  [[nodiscard]] double at_least_last(double n) const { return std::max(at(n), last_value); }
};

/// The solvers' own formulas, on parameters that are fitted to some sizes.
class ScalingModel {
 public:
  /// `points` have distinct, rising sizes. They and the request must outlive the model.
  ScalingModel(std::span<const SeriesPoint> points, const CountRequest& request);

  /// The system that the fits predict, with its cheapest solver. Nothing if its parameters or its
  /// counts are out of range.
  [[nodiscard]] std::optional<SeriesPoint> at(double n) const;

 private:
  /// The Toffolis of a call, or of preparing b.
  struct GateGrowth {
    Growth table_length;    ///< of all look-ups together
    Growth without_copies;  ///< what is not a look-up with copies
  };

  [[nodiscard]] CircuitSize circuit_at(double n, const Problem& problem) const;

  const CountRequest* request_;
  const SeriesPoint* last_;
  Growth kappa_, x_norm_, alpha_, simulation_alpha_, nnz_, row_length_, ancilla_;
  GateGrowth call_, preparation_;
};

}  // namespace qlsbench
