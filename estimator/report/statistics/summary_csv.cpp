#include "report/statistics/summary_csv.hpp"

#include "estimate/comparison.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

const SolverCounts& counts_of(const SummaryRow& row) {
  const std::vector<SolverCounts>& all = row.estimate->counts;
  return *std::find_if(all.begin(), all.end(), [&](auto& one) { return one.solver == row.solver; });
}

const Columns<SummaryRow>& summary_columns() {
  using Row = const SummaryRow&;
  static const Columns<SummaryRow> columns = {
      {"dataset", [](Row r) { return Cell(r.summary->name); }},
      {"encoding", [](Row r) { return Cell(r.summary->encoding->name); }},
      {"unit",
       [](Row r) { return std::string_view(r.summary->in_toffolis ? "toffolis" : "queries"); }},
      {"epsilon", [](Row r) { return r.estimate->epsilon; }},
      {"solver", [](Row r) { return r.solver->name; }},
      {"kind", [](Row r) { return words_for(*r.solver).name; }},
      {"count", [](Row r) { return r.tally ? r.tally->count : r.summary->systems(); }},
      {"least", [](Row r) { return r.tally->least; }},
      {"mean", [](Row r) { return r.tally->mean(); }},
      {"greatest", [](Row r) { return r.tally->greatest; }},
      {"median", [](Row r) { return counts_of(r).median; }},
      {"queries_per_run", [](Row r) { return counts_of(r).queries_per_run; }},
      {"runs", [](Row r) { return counts_of(r).runs; }},
      {"under_reading",
       [](Row r) {
         return r.summary->compares_with_reading() ? Cell(counts_of(r).under_reading) : Cell();
       }},
      {"kappa_low", [](Row r) { return r.summary->grid.kappa_of(r.index).low; }},
      {"kappa_high", [](Row r) { return r.summary->grid.kappa_of(r.index).high; }},
      {"sparsity_low", [](Row r) { return r.summary->grid.sparsity_of(r.index).low; }},
      {"sparsity_high", [](Row r) { return r.summary->grid.sparsity_of(r.index).high; }},
      {"among", [](Row r) { return r.ranking->among; }},
      {"wins", [](Row r) { return r.ranking->standings[r.index].wins; }},
      {"median_factor", [](Row r) { return r.ranking->standings[r.index].median_factor; }},
      {"median_preparations",
       [](Row r) { return r.ranking->standings[r.index].median_preparations; }}};
  return columns;
}

}  // namespace

std::vector<SummaryRow> solver_rows(const DatasetSummary& summary, const Estimate& estimate) {
  std::vector<SummaryRow> rows;
  rows.reserve(estimate.counts.size());
  for (const SolverCounts& counts : estimate.counts)
    rows.push_back({&summary, &estimate, counts.solver, &counts.tally});
  return rows;
}

std::vector<SummaryRow> cell_rows(const SummaryRow& of_solver) {
  std::vector<SummaryRow> rows;
  const std::vector<Tally>& cells = counts_of(of_solver).cells;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i].count > 0)
      rows.push_back({of_solver.summary, of_solver.estimate, of_solver.solver, &cells[i], i});
  }
  return rows;
}

std::string csv_of(const std::vector<SummaryRow>& rows, const DatasetSummary* any,
                   std::string_view names, const Columns<SummaryRow>& own) {
  std::vector<std::string> wanted = split(names, ',');
  if (any != nullptr) wanted.insert(wanted.begin(), "dataset");
  if (any != nullptr && any->encoding != nullptr) wanted.emplace_back("encoding");
  if (any != nullptr && any->in_toffolis) wanted.emplace_back("unit");
  Columns<SummaryRow> known = own;
  known.insert(known.end(), summary_columns().begin(), summary_columns().end());
  Columns<SummaryRow> columns;
  for (const std::string& name : wanted)
    columns.push_back(
        *std::find_if(known.begin(), known.end(), [&](auto& one) { return one.name == name; }));
  CsvText csv;
  Table table(columns, csv);
  for (const SummaryRow& row : rows) table.add(row);
  return csv.text;
}

std::map<std::string, std::string> summary_files(std::span<const DatasetSummary> summaries) {
  std::vector<SummaryRow> solvers;
  std::vector<SummaryRow> standings;
  std::vector<SummaryRow> cells;
  for (const DatasetSummary& summary : summaries) {
    for (const Estimate& estimate : summary.estimates) {
      for (const SummaryRow& row : solver_rows(summary, estimate)) {
        solvers.push_back(row);
        std::ranges::copy(cell_rows(row), std::back_inserter(cells));
      }
      for (const Ranking& ranking : estimate.rankings) {
        for (std::size_t i = 0; i < ranking.standings.size(); ++i)
          standings.push_back(
              {&summary, &estimate, ranking.standings[i].solver, nullptr, i, &ranking});
      }
    }
  }
  const DatasetSummary* any = summaries.data();
  return {{"summary.csv", csv_of(solvers, any,
                                 "epsilon,solver,kind,count,least,median,mean,greatest,queries_per_"
                                 "run,runs,under_reading")},
          {"ranking.csv",
           csv_of(standings, any,
                  "epsilon,among,solver,kind,count,wins,median_factor,median_preparations")},
          {"cells.csv", csv_of(cells, any, cell_columns)}};
}

}  // namespace qlsbench
