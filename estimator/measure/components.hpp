#pragma once

#include <vector>

#include "measure/block.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::measuring {

/// The factors by which A and b are multiplied.
struct Scales {
  double matrix;
  double rhs;
};

/// A system split into the diagonal blocks that permuting its rows and its columns can give it.
class Components {
 public:
  /// The matrix must be canonical, and the system must outlive this object.
  Components(const RealSystem& system, Scales scales, bool symmetric);

  /// If not, the matrix is singular whatever its values, and nothing else may be asked.
  [[nodiscard]] bool all_square() const { return all_square_; }

  /// The totals of the 1 × 1 blocks.
  [[nodiscard]] const Totals& singletons() const { return singletons_; }

  /// How many other blocks there are.
  [[nodiscard]] int count() const { return static_cast<int>(starts_.size()) - 1; }
  /// Copies one of them, reusing the memory of `block`.
  void extract(int component, Block& block) const;

 private:
  void group(std::vector<int>& parents, const std::vector<int>& anchors);

  const RealSystem& system_;
  Scales scales_;
  bool symmetric_;
  bool all_square_ = true;
  Totals singletons_;
  std::vector<int> starts_;  ///< of each component in `rows_` and `columns_`
  std::vector<int> rows_;
  std::vector<int> columns_;
  std::vector<int> local_rows_;  ///< each row's number within its block
};

}  // namespace qlsbench::measuring
