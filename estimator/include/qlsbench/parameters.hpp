#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace qlsbench {

/// The four numbers of a system Ax = b on which every query count depends.
struct Parameters {
  double kappa = 1;           ///< σmax / σmin, at least 1
  std::int64_t sparsity = 1;  ///< d: the most nonzeros in a row or a column
  double max_norm = 1;        ///< max|Aᵢⱼ| / ‖A‖₂, in (0, 1]
  double x_norm = 1;          ///< ‖A‖₂ ‖A⁻¹b‖ / ‖b‖, in [1, κ]
};

enum class Status {
  ok,
  singular,       ///< σmin ≤ 1e-14 σmax
  zero_rhs,       ///< b = 0: there is no state to prepare
  not_converged,  ///< the promised accuracy was not reached
};

/// The word that stands for `status` in tables.
std::string_view to_string(Status status);

/// What is known of a system: the shared columns of instances.csv. Unknown numbers are empty.
struct Measurement {
  Status status = Status::ok;
  std::int64_t n = 0;
  std::int64_t nnz = 0;  ///< both triangles; stored zeros do not count
  std::int64_t sparsity = 0;
  bool hermitian = false;           ///< if not, the costs are those of the Hermitian dilation
  std::optional<double> norm = {};  ///< ‖A‖₂
  std::optional<double> kappa = {};
  std::optional<double> max_norm = {};
  std::optional<double> x_norm = {};
  std::optional<double> sum_norm = {};  ///< √(‖A‖₁ ‖A‖∞) / ‖A‖₂, at least 1

  /// Throws `Error` unless the status is `ok`.
  [[nodiscard]] Parameters parameters() const;
};

}  // namespace qlsbench
