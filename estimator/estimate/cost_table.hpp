#pragma once

#include <span>
#include <vector>

#include "estimate/system_row.hpp"
#include "solvers/solver.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {

struct CostLayout {
  SolverList solvers;
  TableFormat format = TableFormat::csv;
  bool details = false;  ///< a row for each solver, with the parts of its count
  bool rhs = false;      ///< a last column that says where b came from
};

/// Streams a cost table. The one for people marks the solvers and ends with notes on them.
class CostTable {
 public:
  CostTable(OutputFile& out, CostLayout layout);

  /// `costs` is as `cost_row` leaves it.
  void add(const SystemRow& row, double epsilon, std::span<const Cost> costs);
  /// Ends the table. The caller commits the file.
  void finish();

 private:
  void add_details(std::size_t solver, std::span<const Cost> costs);
  void end_row(const SystemRow& row);

  OutputFile& out_;
  CostLayout layout_;
  std::vector<std::string> names_;
  TableWriter writer_;
  std::vector<Cell> cells_;
};

}  // namespace qlsbench
