#pragma once

#include <optional>

#include "measure/block.hpp"
#include "measure/iterate/lanczos.hpp"

namespace qlsbench::measuring {

/// What products with A alone can tell: σmax always, and the rest if κ is moderate.
/// It iterates on A while that may be symmetric and definite, and otherwise on AAᵀ.
class ProductIteration {
 public:
  /// The block must outlive this object.
  explicit ProductIteration(const Block& block);

  /// σmax, given a bound on it; or some smaller value if σmax does not pass `known`.
  std::optional<double> sigma_max(double bound, double known);

  /// Adds σmin and the solution to the totals, or returns false if that takes more than about
  /// `step_limit` steps in all. May be called again with a higher limit.
  bool finish(double step_limit, Totals& totals);

  [[nodiscard]] int steps() const { return lanczos_.steps(); }

 private:
  [[nodiscard]] Operator product() const;
  /// Between singular values and the magnitudes of the operator's eigenvalues.
  [[nodiscard]] double to_eigenvalue(double sigma) const;
  [[nodiscard]] double to_sigma(double eigenvalue) const;
  std::optional<double> sigma_min(double step_limit);
  [[nodiscard]] std::optional<double> solution_norm(double sigma_min) const;

  const Block& block_;
  bool squared_;
  Lanczos lanczos_;
};

}  // namespace qlsbench::measuring
