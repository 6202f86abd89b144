#include "report/report.hpp"

#include "report/figures/gnuplot.hpp"
#include "report/page/page.hpp"
#include "report/statistics/answer.hpp"
#include "report/statistics/paper_ranges.hpp"
#include "report/statistics/summary_tables.hpp"

namespace qlsbench {
namespace {

std::vector<Figure> figures_of(const DatasetSummary& summary) {
  if (summary.systems() == 0) return {};
  std::vector<Figure> figures = heatmaps(summary);
  if (!summary.estimates.front().rankings.empty()) figures.push_back(winner_maps(summary));
  figures.push_back(kappa_curves(summary));
  figures.push_back(size_curves(summary));
  if (summary.estimates.size() > 1) figures.push_back(epsilon_curves(summary));
  figures.push_back(split_bars(summary));
  return figures;
}

void add_figures(PageContents& page, ReportFiles& files,
                 const std::function<void(double)>& progress) {
  std::vector<Figure*> all;
  page.figures.reserve(page.summaries.size());
  for (const DatasetSummary& summary : page.summaries) {
    for (Figure& figure : page.figures.emplace_back(figures_of(summary))) all.push_back(&figure);
  }
  if (all.empty()) return;
  all.push_back(&page.overview.emplace_back(range_bars(page.summaries)));
  page.why_not_drawn = draw_all(all, files, progress);
}

bool can_stand_beside_paper(const std::vector<DatasetSummary>& summaries, const Warn& warn) {
  for (const DatasetSummary& summary : summaries) {
    if (!beside_paper(summary).empty()) return true;
  }
  warn(
      "nothing stands beside the paper: its ranges are for its own solvers on the random, simplex "
      "and poisson families, at ε = 1e-8 and under its encoding");
  return false;
}

/// A rough guess, for the progress bar alone.
double share_of_time_costing(const ReportRequest& request) {
  if (!request.matrices.empty()) return 0.5;
  constexpr double rows_like_a_datasets_figures = 3e5;
  double rows = 0;
  for (const Dataset& dataset : request.datasets) {
    rows += static_cast<double>(dataset.rows) * static_cast<double>(request.epsilons.size());
  }
  return rows /
         (rows + rows_like_a_datasets_figures * static_cast<double>(request.datasets.size()));
}

}  // namespace

Batch add_inputs(ReportRequest& request, const Inputs& inputs, const Reporter& reporter) {
  Batch batch;
  for (const RowSource& source : find_sources(inputs, reporter, batch)) {
    batch.attempt(reporter, [&] {
      if (source.kind == RowSource::Kind::matrix) {
        request.matrices.push_back(source);
      } else if (std::filesystem::is_regular_file(source.path)) {
        throw Error(source.path.string() + ": is neither a dataset nor a matrix");
      } else {
        request.datasets.push_back(open_dataset(source.path));
      }
      ++batch.succeeded;
    });
  }
  return batch;
}

ReportOutcome write_report(const ReportRequest& request, const std::filesystem::path& folder,
                           const Reporter& reporter) {
  if ((request.datasets.empty() && request.matrices.empty()) || request.epsilons.empty() ||
      request.solvers.empty()) {
    throw Error("a report needs a dataset, an epsilon and a solver");
  }
  std::optional<OutputFile> cost_file;
  std::optional<CostTable> cost_table;
  if (request.cost_table) {
    cost_table.emplace(cost_file.emplace(*request.cost_table),
                       CostLayout{.solvers = request.solvers, .encodings = request.encodings});
  }
  const double costing = share_of_time_costing(request);
  PageContents page;
  std::size_t failures = 0;
  Reporter while_costing = reporter;
  while_costing.error = [&](const std::string& message) {
    ++failures;
    reporter.error(message);
  };
  while_costing.progress = [&](double done) { reporter.progress(costing * done); };
  page.summaries = summarise_datasets(request, cost_table ? &*cost_table : nullptr, while_costing);
  if (request.datasets.empty() &&
      std::all_of(page.summaries.begin(), page.summaries.end(), [](const auto& summary) {
        return summary.systems() == 0 && summary.left_out.empty();
      })) {
    throw Error("no matrix could be costed, so no report is written");
  }
  if (cost_table) {
    cost_table->finish();
    cost_file->commit();
  }

  ReportFiles files = {{"summary.csv", summary_csv(page.summaries)},
                       {"ranking.csv", ranking_csv(page.summaries)},
                       {"cells.csv", cells_csv(page.summaries)}};
  page.beside_paper =
      request.beside_paper && can_stand_beside_paper(page.summaries, reporter.warning);
  if (page.beside_paper) files["beside-paper.csv"] = beside_paper_csv(page.summaries);
  for (const auto& [name, contents] : files) page.tables.push_back(name);

  add_figures(page, files, [&](double done) { reporter.progress(costing + (1 - costing) * done); });
  files["index.html"] = report_page(request, page);
  replace_report(folder, files);
  if (!page.why_not_drawn.empty()) reporter.warning(page.why_not_drawn);
  return {brief(page.summaries, request), failures};
}

}  // namespace qlsbench
