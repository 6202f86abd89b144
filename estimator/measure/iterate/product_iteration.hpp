#pragma once

#include <optional>
#include <vector>

#include "measure/block.hpp"
#include "measure/factor/hermitian_form.hpp"
#include "measure/iterate/lanczos.hpp"

namespace qlsbench::measuring {

/// What products with A alone can tell: σmax always, and the rest if κ is moderate.
/// It iterates on A while that may be Hermitian and definite, and otherwise on AAᴴ.
///
/// A search gives nothing as soon as it expects to pass its time limit, which is in nanoseconds and
/// counts the steps taken before. It may be called again with a higher one.
class ProductIteration {
 public:
  /// The block must outlive this object.
  explicit ProductIteration(const Block& block);

  [[nodiscard]] Form form() const { return form_; }

  /// The greater of σmax and `known`, given a bound on σmax.
  std::optional<double> sigma_max(double bound, double known, double time_limit);
  /// After that: the ends of M's spectrum that may lie further out than `known`.
  [[nodiscard]] std::vector<SpectrumEnd> open_outer_ends(double known) const;

  std::optional<double> sigma_min(double time_limit);
  /// After that. Both are zero if nothing is known.
  [[nodiscard]] SigmaRange sigma_min_range() const;

  /// ‖A⁻¹b‖² for each b.
  [[nodiscard]] std::optional<Vector> solutions_squared(double sigma_min) const;

 private:
  [[nodiscard]] Lanczos start() const;
  [[nodiscard]] double step_limit(double time_limit) const;

  const Block& block_;
  Form form_;
  Lanczos lanczos_;
};

}  // namespace qlsbench::measuring
