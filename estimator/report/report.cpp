#include "report/report.hpp"

#include "report/figures/figures.hpp"
#include "report/page/page.hpp"
#include "report/statistics/answer.hpp"
#include "report/statistics/paper_ranges.hpp"
#include "report/statistics/summary_csv.hpp"
#include "report/statistics/summary_latex.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

std::vector<Figure> figures_of(const DatasetSummary& summary) {
  if (summary.systems() == 0) return {};
  std::vector<Figure> figures = heatmaps(summary);
  if (!summary.estimates.front().rankings.empty()) figures.push_back(winner_maps(summary));
  figures.push_back(kappa_curves(summary));
  if (summary.knows_sizes) figures.push_back(size_curves(summary));
  if (summary.estimates.size() > 1) figures.push_back(epsilon_curves(summary));
  if (auto split = split_bars(summary)) figures.push_back(std::move(*split));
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
      "nothing stands beside the paper: its ranges are for the queries of its own solvers on the "
      "random, simplex and poisson families, at ε = 1e-8 and under its encoding");
  return false;
}

}  // namespace

ReportOutcome write_report(const Inputs& inputs, const CountRequest& request,
                           const std::filesystem::path& folder, const Reporter& reporter,
                           const std::optional<std::filesystem::path>& cost_table) {
  Inputs at_epsilons = inputs;  // a report is at its own ε, whatever a table says
  at_epsilons.options.values.try_emplace("--epsilon");
  InputStream stream(at_epsilons, Need::parameters, reporter);
  std::optional<TableWriter> writer;
  std::optional<CostTable> table;
  if (cost_table) table.emplace(request, writer.emplace(cost_table, TableFormat::csv));
  PageContents page;
  page.summaries = summarise_datasets(stream, request, table ? &*table : nullptr);
  if (stream.batch.succeeded == 0) throw Error("nothing could be costed, so no report is written");
  if (writer) writer->finish();

  ReportFiles files = summary_files(page.summaries);
  page.beside_paper = request.options.has("--beside-paper") &&
                      can_stand_beside_paper(page.summaries, reporter.warning);
  if (page.beside_paper) files["beside-paper.csv"] = beside_paper_csv(page.summaries);
  if (!with_systems(page.summaries).empty()) files["summary.tex"] = summary_latex(page.summaries);
  for (const auto& [name, contents] : files) page.tables.push_back(name);

  reporter.begin("drawing");
  add_figures(page, files, reporter.progress);
  files["index.html"] = report_page(request, page);
  replace_report(folder, files);
  if (!page.why_not_drawn.empty()) reporter.warning(page.why_not_drawn);
  return {brief(page.summaries, request), stream.batch};
}

}  // namespace qlsbench
