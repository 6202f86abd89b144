#pragma once

#include "estimate/cost_cells.hpp"

namespace qlsbench {

/// Streams a cost table. The one for people ends with notes on the solvers.
class CostTable {
 public:
  CostTable(OutputFile& out, CostLayout layout);
  CostTable(const CostTable&) = delete;
  CostTable& operator=(const CostTable&) = delete;

  void add(const SystemRow& row, const RowCosts& costs) { cells_.add(row, costs); }
  /// Ends the table. The caller commits the file.
  void finish();

 private:
  OutputFile& out_;
  CostLayout layout_;
  TableWriter writer_;
  CostCells cells_;
};

}  // namespace qlsbench
