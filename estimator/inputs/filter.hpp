#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "text/columns.hpp"

namespace qlsbench {

/// What --where asks of a row: comparisons such as `n<=64,problem=step4`, which must all hold.
class RowFilter {
 public:
  /// For a table with these `columns`. Throws an `Error` that opens with `place` for a comparison
  /// that cannot be read or that names no column.
  RowFilter(const std::vector<std::string>& texts, const std::vector<std::string>& columns,
            std::string place);

  /// `cell` gives the row's value in a column. An empty cell meets only `COLUMN=` and `!=`.
  [[nodiscard]] bool keeps(const std::function<Cell(std::size_t column)>& cell) const;

 private:
  struct Comparison {
    std::string text;
    std::size_t column;
    std::string relation;
    std::string value;
    std::optional<double> number;
  };

  std::vector<Comparison> comparisons_;
  std::string place_;
};

}  // namespace qlsbench
