#include "report/statistics/summary_tables.hpp"

#include "estimate/comparison.hpp"

namespace qlsbench {

std::string summary_csv(std::span<const DatasetSummary> summaries) {
  SummaryCsv csv(
      "epsilon,solver,kind,count,least,median,mean,greatest,queries_per_run,runs,under_reading",
      summaries[0]);
  for (const DatasetSummary& summary : summaries) {
    for (const Estimate& estimate : summary.estimates) {
      for (const SolverCounts& counts : estimate.counts) {
        const Tally& tally = counts.tally;
        csv.add(summary, {estimate.epsilon, counts.solver->name, kind_in_words(counts.solver->kind),
                          tally.count, tally.least, counts.median, tally.mean(), tally.greatest,
                          counts.queries_per_run, counts.runs, counts.under_reading});
      }
    }
  }
  return csv.text();
}

std::string ranking_csv(std::span<const DatasetSummary> summaries) {
  SummaryCsv csv("epsilon,among,solver,kind,count,wins,median_factor,median_preparations",
                 summaries[0]);
  for (const DatasetSummary& summary : summaries) {
    for (const Estimate& estimate : summary.estimates) {
      for (const Ranking& ranking : estimate.rankings) {
        for (const Standing& standing : ranking.standings) {
          csv.add(summary,
                  {estimate.epsilon, ranking.among, standing.solver->name,
                   kind_in_words(standing.solver->kind), summary.systems(), standing.wins,
                   cell_of(standing.median_factor), cell_of(standing.median_preparations)});
        }
      }
    }
  }
  return csv.text();
}

std::string cells_csv(std::span<const DatasetSummary> summaries) {
  SummaryCsv csv = empty_cells_csv(summaries[0]);
  for (const DatasetSummary& summary : summaries) {
    for (const Estimate& estimate : summary.estimates) {
      for (const SolverCounts& counts : estimate.counts) {
        add_cells(csv, summary, estimate.epsilon, counts);
      }
    }
  }
  return csv.text();
}

SummaryCsv empty_cells_csv(const DatasetSummary& summary) {
  return SummaryCsv(
      "epsilon,solver,kind,kappa_low,kappa_high,sparsity_low,sparsity_high,count,least,"
      "mean,greatest",
      summary);
}

void add_cells(SummaryCsv& csv, const DatasetSummary& summary, double epsilon,
               const SolverCounts& counts) {
  for (std::size_t cell = 0; cell < counts.cells.size(); ++cell) {
    const Tally& tally = counts.cells[cell];
    if (tally.count == 0) continue;
    const Bin& kappa = summary.grid.kappa_of(cell);
    const Bin& sparsity = summary.grid.sparsity_of(cell);
    csv.add(summary, {epsilon, counts.solver->name, kind_in_words(counts.solver->kind), kappa.low,
                      kappa.high, sparsity.low, sparsity.high, tally.count, tally.least,
                      tally.mean(), tally.greatest});
  }
}

}  // namespace qlsbench
