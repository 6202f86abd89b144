#pragma once

#include <span>
#include <string>

#include "report/statistics/summary.hpp"
#include "text/columns.hpp"

namespace qlsbench {

/// A row of one of the report's CSV files. A member is set if a column of that file needs it.
struct SummaryRow {
  const DatasetSummary* summary;
  const Estimate* estimate;
  const Solver* solver;
  const Tally* tally = nullptr;
  std::size_t index = 0;  ///< of its cell, point or standing
  const Ranking* ranking = nullptr;
};

/// A row for each solver of an estimate.
std::vector<SummaryRow> solver_rows(const DatasetSummary& summary, const Estimate& estimate);
/// A row for each cell of the grid that holds a system, for that solver's row.
std::vector<SummaryRow> cell_rows(const SummaryRow& of_solver);

/// The columns of `names`, which are taken from `own` or else from those that the files share.
/// Unless `any` of the summaries is null, a row opens with its dataset, and ends with its encoding
/// if the report names encodings, and then with its unit if that is not queries.
std::string csv_of(const std::vector<SummaryRow>& rows, const DatasetSummary* any,
                   std::string_view names, const Columns<SummaryRow>& own = {});

inline constexpr std::string_view cell_columns =
    "epsilon,solver,kind,kappa_low,kappa_high,sparsity_low,sparsity_high,count,least,mean,greatest";

/// The report's exact numbers for every dataset and ε, by the file's name.
std::map<std::string, std::string> summary_files(std::span<const DatasetSummary> summaries);

}  // namespace qlsbench
