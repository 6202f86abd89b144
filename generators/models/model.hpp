#pragma once

#include <limits>
#include <span>
#include <vector>

namespace qlsbench::models {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The values allowed to a column, or to a row of Ax. Either end may be infinite.
struct Interval {
  double lower = -infinity;
  double upper = infinity;

  [[nodiscard]] bool is_empty() const {
    return lower > upper || lower == infinity || upper == -infinity;
  }
  bool operator==(const Interval&) const = default;
};

/// A nonzero of a column.
struct Entry {
  int row;
  double value;

  bool operator==(const Entry&) const = default;
};

/// A linear program: optimise cᵀx + constant, with x and Ax within bounds. Rows and columns are
/// in the order of the file.
struct Model {
  bool maximise = false;
  double constant = 0;
  std::vector<double> costs;
  std::vector<Interval> row_bounds;
  std::vector<Interval> column_bounds;
  std::vector<Entry> entries;  ///< of A, by column and then by row; none is zero
  std::vector<int> column_starts = {0};

  [[nodiscard]] int rows() const { return static_cast<int>(row_bounds.size()); }
  [[nodiscard]] int columns() const { return static_cast<int>(column_bounds.size()); }
  [[nodiscard]] std::span<const Entry> column(int index) const {
    return {entries.data() + column_starts[index], entries.data() + column_starts[index + 1]};
  }
  bool operator==(const Model&) const = default;
};

}  // namespace qlsbench::models
