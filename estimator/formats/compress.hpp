#pragma once

#include <Eigen/SparseCore>
#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "os/huge_pages.hpp"

namespace qlsbench::formats {

/// Sorts each column by row, and sums repeated entries in the order in which they came.
template <class Scalar>
void sort_and_sum(Eigen::SparseMatrix<Scalar>& matrix) {
  int* const starts = matrix.outerIndexPtr();
  int* const rows = matrix.innerIndexPtr();
  Scalar* const values = matrix.valuePtr();
  std::vector<std::pair<int, Scalar>> entries;
  int kept = 0;
  for (int column = 0; column < matrix.cols(); ++column) {
    const int begin = std::exchange(starts[column], kept);
    const int end = starts[column + 1];
    if (!std::is_sorted(rows + begin, rows + end)) {
      entries.clear();
      for (int k = begin; k < end; ++k) entries.emplace_back(rows[k], values[k]);
      std::stable_sort(entries.begin(), entries.end(),
                       [](const auto& one, const auto& other) { return one.first < other.first; });
      for (int k = begin; k < end; ++k) std::tie(rows[k], values[k]) = entries[k - begin];
    }
    for (int k = begin; k < end; ++k) {
      if (k > begin && rows[k] == rows[kept - 1]) {
        values[kept - 1] += values[k];
      } else {
        rows[kept] = rows[k];
        values[kept++] = values[k];
      }
    }
  }
  starts[matrix.cols()] = kept;
  matrix.resizeNonZeros(kept);
}

/// Makes the matrix of the entries that `for_each_entry(add)` gives to `add(row, column,
/// value)`, the same on both calls. Eigen's `setFromTriplets` would hold three copies of them.
template <class Scalar, class ForEachEntry>
void compress(Eigen::SparseMatrix<Scalar>& matrix, int rows, int columns,
              const ForEachEntry& for_each_entry) {
  matrix.resize(rows, columns);
  int* const starts = matrix.outerIndexPtr();
  for_each_entry([&](int /*row*/, int column, Scalar /*value*/) { ++starts[column + 1]; });
  std::partial_sum(starts, starts + columns + 1, starts);
  matrix.resizeNonZeros(starts[columns]);
  prefer_huge_pages(matrix.innerIndexPtr(), starts[columns]);
  prefer_huge_pages(matrix.valuePtr(), starts[columns]);
  std::vector<int> next(starts, starts + columns);
  for_each_entry([&](int row, int column, Scalar value) {
    matrix.innerIndexPtr()[next[column]] = row;
    matrix.valuePtr()[next[column]++] = value;
  });
  sort_and_sum(matrix);
}

}  // namespace qlsbench::formats
