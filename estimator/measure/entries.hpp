#pragma once

#include <algorithm>

#include <optional>
#include "qlsbench/system.hpp"

namespace qlsbench::measuring {

/// Calls `visit(row, column, value)` for each stored entry that is not zero.
template <class Matrix, class Visit>
void for_each_entry(const Matrix& matrix, const Visit& visit) {
  for (Eigen::Index column = 0; column < matrix.cols(); ++column) {
    for (typename Matrix::InnerIterator it(matrix, column); it; ++it) {
      if (it.value() != 0.0) visit(it.row(), column, it.value());
    }
  }
}

/// Tests whether an entry exceeds `threshold` times the largest of its row or of its column.
template <class Matrix>
auto is_large_in(const Matrix& matrix, double threshold) {
  Eigen::VectorXd in_row = Eigen::VectorXd::Zero(matrix.rows());
  Eigen::VectorXd in_column = Eigen::VectorXd::Zero(matrix.cols());
  for_each_entry(matrix, [&](Eigen::Index row, Eigen::Index column, auto value) {
    const double size = std::abs(value);
    in_row[row] = std::max(in_row[row], size);
    in_column[column] = std::max(in_column[column], size);
  });
  return [in_row = std::move(in_row), in_column = std::move(in_column), threshold](
             Eigen::Index row, Eigen::Index column, auto value) {
    return std::abs(value) > threshold * std::min(in_row[row], in_column[column]);
  };
}

/// The sparsity of those entries alone.
template <class Matrix>
std::int64_t sparsity_of_large(const Matrix& matrix, double threshold) {
  const auto is_large = is_large_in(matrix, threshold);
  Eigen::VectorXi counts = Eigen::VectorXi::Zero(matrix.rows() + matrix.cols());
  for_each_entry(matrix, [&](Eigen::Index row, Eigen::Index column, auto value) {
    if (!is_large(row, column, value)) return;
    ++counts[row];
    ++counts[matrix.rows() + column];
  });
  return counts.maxCoeff();
}

inline std::int64_t sparsity_without_small_entries(const System& system, double threshold) {
  return std::visit([&](auto& typed) { return sparsity_of_large(typed.matrix, threshold); },
                    system);
}

/// If every row sums to zero within the rounding of its entries, as their digits show it: the
/// greatest such sum, relative to the sum of the row's sizes.
std::optional<double> vanishing_row_sums(const System& system);

}  // namespace qlsbench::measuring
