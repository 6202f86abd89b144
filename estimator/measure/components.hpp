#pragma once

#include <Eigen/SparseCore>
#include <vector>

#include "measure/block.hpp"

namespace qlsbench::measuring {

/// A system split into the diagonal blocks that permuting its rows and its columns can give it.
template <class Scalar>
class Components {
 public:
  /// The blocks are those of `scale` × `matrix`, which must be canonical. Each column of `rhs` is a
  /// b, scaled already. Both must outlive this object.
  Components(const Eigen::SparseMatrix<Scalar>& matrix, double scale, Symmetry symmetry,
             const Eigen::MatrixX<Scalar>& rhs);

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

  const Eigen::SparseMatrix<Scalar>& matrix_;
  double scale_;
  Symmetry symmetry_;
  const Eigen::MatrixX<Scalar>& rhs_;
  bool all_square_ = true;
  Totals singletons_;
  std::vector<int> starts_;  ///< of each component in `rows_` and `columns_`
  std::vector<int> rows_;
  std::vector<int> columns_;
  std::vector<int> local_rows_;  ///< each row's number within its block
};

}  // namespace qlsbench::measuring
