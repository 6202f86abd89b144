#pragma once

#include <optional>

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"
#include "measure/factor/hermitian_form.hpp"
#include "measure/iterate/checked_solver.hpp"
#include "measure/iterate/lanczos.hpp"

namespace qlsbench::measuring {

/// What a block's factors can tell: σmin, by Lanczos on A⁻¹ if that is Hermitian and otherwise on
/// A⁻ᴴA⁻¹, and the solutions. Poor factors give no number, and never a wrong one.
class InverseIteration {
 public:
  /// `sigma_max` must include the block's. The block and the factors must outlive this object.
  InverseIteration(const Block& block, Factors& factors, double sigma_max);
  InverseIteration(const InverseIteration&) = delete;
  InverseIteration& operator=(const InverseIteration&) = delete;

  /// The less of σmin and `known`. Nothing if a solve fails, or if that takes more than about
  /// `time_limit` nanoseconds in all. May be called again with a higher limit.
  std::optional<double> sigma_min(double known, double time_limit);
  /// After that has run.
  [[nodiscard]] SigmaRange sigma_min_range() const;

  /// Likewise: ‖A⁻¹b‖² for each b, if `outcome` is `measured` afterwards.
  Vector solutions_squared();

  /// Of the solves so far.
  [[nodiscard]] Outcome outcome() const { return solver_.outcome(); }

 private:
  void apply(const Vector& v, Vector& y);

  const Block& block_;
  Factors& factors_;
  Form form_;
  CheckedSolver solver_;
  bool trusted_ = false;
  Vector halfway_;
  Lanczos lanczos_;
};

}  // namespace qlsbench::measuring
