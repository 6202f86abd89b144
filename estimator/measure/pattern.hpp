#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace qlsbench::measuring {

/// Where a square matrix has entries, in compressed columns.
struct Pattern {
  std::span<const int> starts;
  std::span<const int> rows;

  [[nodiscard]] int order() const { return static_cast<int>(starts.size()) - 1; }
};

/// For a compressed `Eigen::SparseMatrix`.
template <class Matrix>
Pattern pattern_of(const Matrix& matrix) {
  return {{matrix.outerIndexPtr(), static_cast<std::size_t>(matrix.cols()) + 1},
          {matrix.innerIndexPtr(), static_cast<std::size_t>(matrix.nonZeros())}};
}

/// Whether `agree(i, j, Aᵢⱼ, Aⱼᵢ)` holds for every stored entry. The rows of each column must rise.
template <class Scalar, class Agree>
bool all_mirrored(Pattern pattern, const Scalar* values, const Agree& agree) {
  const auto [starts, rows] = pattern;
  // Each column is asked for rising rows, so its search goes on where it stopped.
  std::vector<int> cursors(starts.begin(), starts.end() - 1);
  for (int column = 0; column < pattern.order(); ++column) {
    for (int k = starts[column]; k < starts[column + 1]; ++k) {
      const int end = starts[rows[k] + 1];
      int& cursor = cursors[rows[k]];
      while (cursor < end && rows[cursor] < column) ++cursor;
      const Scalar mirror = cursor < end && rows[cursor] == column ? values[cursor] : Scalar(0);
      if (!agree(rows[k], column, values[k], mirror)) return false;
    }
  }
  return true;
}

}  // namespace qlsbench::measuring
