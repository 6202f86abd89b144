#pragma once

#include <span>
#include <string>
#include <vector>

#include "estimate/comparison.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {

struct CostLayout {
  SolverList solvers;
  TableFormat format = TableFormat::csv;
  bool details = false;          ///< a row for each solver, with the parts of its count
  bool rhs = false;              ///< a column that says where b came from
  bool least_squares = false;    ///< the columns of the pseudo-inverse
  EncodingList encodings = {};   ///< if any were asked for, each row names its own
  std::size_t width = SIZE_MAX;  ///< of the terminal that shows it
};

/// Lays costs out as rows of cells. For people, the solvers' names carry their marks.
class CostCells {
 public:
  CostCells(const CostLayout& layout, AddRow add_row);

  void add(const SystemRow& row, const RowCosts& costs);

 private:
  void add_details(std::size_t solver, std::span<const Cost> costs);
  void end_row(const SystemRow& row, const RowCosts& costs, std::optional<std::size_t> solver);

  CostLayout layout_;
  AddRow add_row_;
  std::vector<std::string> names_;
  bool shows_preparations_;
  std::vector<Cell> cells_;
};

std::vector<std::string> cost_columns(const CostLayout& layout);

}  // namespace qlsbench
