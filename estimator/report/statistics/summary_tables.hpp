#pragma once

#include <span>
#include <string>

#include "report/statistics/summary.hpp"
#include "report/statistics/summary_csv.hpp"

// The report's exact numbers, as CSV. Each covers every dataset and ε.
namespace qlsbench {

/// A row a solver: the spread of its counts, and their split into runs.
std::string summary_csv(std::span<const DatasetSummary> summaries);

/// A row for each solver in each ranking: its wins and their median factor.
std::string ranking_csv(std::span<const DatasetSummary> summaries);

/// A row for each solver in each cell that holds a system: the count, least, mean and greatest.
std::string cells_csv(std::span<const DatasetSummary> summaries);

/// The header of `cells_csv`, and its rows for one solver.
SummaryCsv empty_cells_csv(const DatasetSummary& summary);
void add_cells(SummaryCsv& csv, const DatasetSummary& summary, double epsilon,
               const SolverCounts& counts);

}  // namespace qlsbench
