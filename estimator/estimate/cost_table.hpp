#pragma once

#include "estimate/count.hpp"
#include "inputs/input_stream.hpp"
#include "text/columns.hpp"

namespace qlsbench {

struct CostLayout {
  bool for_people = false;  ///< the solvers' names then carry their marks
  bool names_rhs = false;   ///< adds the column that says where b came from
};

/// Whether some of the stream's rows will say where b came from.
bool names_rhs(const InputStream& stream);

/// Streams a cost table: a row for each system, ε and encoding, or with --details for each solver.
class CostTable {
 public:
  /// The request and the sink must outlive the table.
  CostTable(const CountRequest& request, TableSink& sink, CostLayout layout = {});

  void add(const SystemRow& row, const RowCosts& costs);

  /// What a row of the table shows.
  struct Row {
    const SystemRow& system;
    const RowCosts& costs;
    std::optional<std::size_t> solver;  ///< its own with --details, and otherwise the cheapest
  };

 private:
  const SolverList& solvers_;
  bool details_;
  Table<Row> table_;
};

/// Gives the rows that are to be counted to its argument.
using Rows = std::function<void(const VisitRow&)>;

/// Counts every row as `count_row` does, and warns once of the rows where ε κ is not small.
void count_rows(const Rows& rows, const CountRequest& request, const AddCosts& add,
                const Warn& warn, const RefuseCosts& refuse = {});
/// The same for a stream, which takes the refusals and keeps the tally.
void count_rows(InputStream& stream, const CountRequest& request, const AddCosts& add,
                const Warn& warn);

}  // namespace qlsbench
