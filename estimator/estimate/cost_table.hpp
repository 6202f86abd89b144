#pragma once

#include <span>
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

/// Streams a cost table. The one for people marks the solvers and ends with notes on them.
class CostTable {
 public:
  CostTable(OutputFile& out, CostLayout layout);

  void add(const SystemRow& row, const RowCosts& costs);
  /// Ends the table. The caller commits the file.
  void finish();

 private:
  void add_details(std::size_t solver, std::span<const Cost> costs);
  void end_row(const SystemRow& row, const RowCosts& costs, std::optional<std::size_t> solver);

  OutputFile& out_;
  CostLayout layout_;
  std::vector<std::string> names_;
  bool shows_preparations_;
  TableWriter writer_;
  std::vector<Cell> cells_;
};

}  // namespace qlsbench
