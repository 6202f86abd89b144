#pragma once

#include <cstdint>
#include <span>

#include "qlsbench/system.hpp"

namespace qlsbench::measuring {

/// Leaves out each entry that is at most `threshold` times both its row's and its column's largest.
void drop_small_entries(System& system, double threshold);

/// The sparsity that `drop_small_entries` would leave.
std::int64_t sparsity_without_small_entries(const System& system, double threshold);

/// The 2-norm of each row, without overflow or underflow of the squares.
Eigen::VectorXd row_norms(const System& system);

/// Divides each nonzero row, and that entry of every right-hand side, by its 2-norm. Throws `Error`
/// if a right-hand side then overflows.
void scale_rows(System& system, std::span<Eigen::VectorXcd> further_rhs);

/// Calls `visit(row, column, value)` for each stored entry that is not zero.
template <class Matrix, class Visit>
void for_each_entry(const Matrix& matrix, const Visit& visit) {
  for (Eigen::Index column = 0; column < matrix.cols(); ++column) {
    for (typename Matrix::InnerIterator it(matrix, column); it; ++it) {
      if (it.value() != 0.0) visit(it.row(), column, it.value());
    }
  }
}

}  // namespace qlsbench::measuring
