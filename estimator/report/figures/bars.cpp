#include <fmt/format.h>

#include "estimate/comparison.hpp"
#include "report/figures/figures.hpp"
#include "report/statistics/summary_csv.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr double row_height = 12.5;
constexpr std::string_view vertical_grid = "set grid xtics lt 1 lc rgb \"#dddddd\" lw 0.5\n";

/// A panel with a row for each solver from the top down, and a rule above the newer ones.
Panel solver_rows(const Plot& plot, double top, const SolverList& solvers, const Tally& queries) {
  std::vector<std::string> names;
  double label_width = 0;
  std::string settings(vertical_grid);
  for (std::size_t i = 0; i < solvers.size(); ++i) {
    label_width = std::max(label_width, text_width(names.emplace_back(marked_name(*solvers[i]))));
    if (i > 0 && solvers[i]->from_paper != solvers[i - 1]->from_paper) {
      settings += fmt::format(
          "set arrow from graph 0, first {0} to graph 1, first {0} nohead lw 0.6 dt (8,8)\n",
          static_cast<double>(i) - 0.5);
    }
  }
  const Box box = {.left = label_width + 10,
                   .top = top,
                   .width = plot.width() - label_width - 24,
                   .height = row_height * static_cast<double>(solvers.size())};
  Axis rows = category_axis(names);
  std::swap(rows.low, rows.high);
  return {.box = box,
          .x = decade_axis(queries.least, queries.greatest, box.width / 30),
          .y = rows,
          .settings = settings};
}

std::string bar(Plot& plot, std::size_t row, double from, double to, double thickness,
                std::string_view colour) {
  const auto y = static_cast<double>(row);
  return fmt::format("{} using 1:3:1:2:4:5 with boxxyerror fs solid 1 noborder lc rgb \"{}\"",
                     plot.data(data_line({from, to, y, y - thickness / 2, y + thickness / 2})),
                     colour);
}

Plot draw_ranges(Sheet sheet, const std::vector<const DatasetSummary*>& summaries) {
  const Estimate& first = summaries.front()->estimates.front();
  const SolverList solvers = solvers_of(first);
  Tally queries;
  for (const DatasetSummary* summary : summaries) {
    for (const SolverCounts& counts : summary->estimates.front().counts) {
      queries.add(counts.tally.least);
      queries.add(counts.tally.greatest);
    }
  }
  Plot plot(sheet, "Least, median and greatest count", "ε = " + exact(first.epsilon));
  Box box = {};
  for (const DatasetSummary* summary : summaries) {
    Panel panel = solver_rows(plot, std::max(box.bottom() + 22, Plot::top) + 13, solvers, queries);
    box = panel.box;
    const std::string size = count_of(summary->systems(), "system");
    plot.heading(box.left, box.top - 7, summary->title(), box.width - text_width(size) - 6);
    plot.label(box.right(), box.top - 7, size, "right");
    std::string medians;
    for (std::size_t row = 0; row < solvers.size(); ++row) {
      const SolverCounts& counts = summary->estimates.front().counts[row];
      panel.plots.push_back(
          bar(plot, row, counts.tally.least, counts.tally.greatest, 0.4, colour_of(*solvers[row])));
      medians += data_line({counts.median, static_cast<double>(row)});
    }
    const std::string dots = plot.data(medians);
    panel.plots.push_back(dots + R"( with points pt 7 ps 0.8 * P lc rgb "black")");
    panel.plots.push_back(dots + R"( with points pt 7 ps 0.55 * P lc rgb "white")");
    plot.add(panel);
  }
  plot.label(box.centre(), box.bottom() + 26, "oracle queries", "center");
  plot.finish(box.bottom() + 34, mark_legend(solvers));
  return plot;
}

Plot draw_split(Sheet sheet, const DatasetSummary& summary) {
  constexpr std::string_view per_run_colour = "#b4c3d2";
  constexpr std::string_view runs_colour = "#33475b";
  const Estimate& estimate = summary.estimates.front();
  const SolverList solvers = solvers_of(estimate);
  Plot plot(sheet, summary.title(), "ε = " + exact(estimate.epsilon));
  Tally queries;
  queries.add(1);
  std::vector<std::string> products;
  double product_width = 0;
  for (const SolverCounts& counts : estimate.counts) {
    queries.add(counts.queries_per_run * counts.runs);
    const std::string per_run = plot.is_wide() ? rounded(counts.queries_per_run) + ' ' : "";
    products.push_back(per_run + "× " + rounded(counts.runs));
    product_width =
        std::max(product_width, text_width(with_powers_of_ten(products.back(), "", "")));
  }
  Panel panel = solver_rows(plot, Plot::top + 15, solvers, queries);
  panel.box.width -= product_width;
  panel.x = log_axis(panel.x.low, panel.x.high, panel.box.width / 30);
  const Box box = panel.box;
  for (std::size_t row = 0; row < solvers.size(); ++row) {
    const SolverCounts& counts = estimate.counts[row];
    const double per_run = counts.queries_per_run;
    panel.plots.push_back(bar(plot, row, 1, per_run, 0.7, per_run_colour));
    panel.plots.push_back(bar(plot, row, per_run, per_run * counts.runs, 0.7, runs_colour));
    plot.label(box.right() + 5, box.top + row_height * (static_cast<double>(row) + 0.5),
               products[row], "left");
  }
  plot.add(panel);
  plot.key_block(box.left, box.top - 9, per_run_colour, "queries a run");
  plot.key_block(box.left + 90, box.top - 9, runs_colour, "× runs");
  plot.label(box.centre(), box.bottom() + 26, "queries (geometric mean)", "center");
  plot.finish(box.bottom() + 34, mark_legend(solvers));
  return plot;
}

}  // namespace

Figure range_bars(std::span<const DatasetSummary> summaries) {
  std::vector<const DatasetSummary*> shown;
  std::vector<SummaryRow> rows;
  for (const DatasetSummary& summary : summaries) {
    if (summary.systems() == 0) continue;
    shown.push_back(&summary);
    std::ranges::copy(solver_rows(summary, summary.estimates.front()), std::back_inserter(rows));
  }
  return {.path = "figures/ranges",
          .title = "Every count at a glance",
          .caption =
              "A bar runs from a solver's least count to its greatest, and the ring is the "
              "median. Any newer solvers are below the dashed line.",
          .csv = csv_of(rows, shown[0], "epsilon,solver,kind,count,least,median,greatest"),
          .wide = draw_ranges(Sheet::wide, shown),
          .narrow = draw_ranges(Sheet::narrow, shown)};
}

Figure split_bars(const DatasetSummary& summary) {
  return {.path = figure_path(summary, "split"),
          .title = "Queries a run, and runs",
          .caption =
              "Geometric means over the dataset, so that the two parts multiply to the "
              "whole.",
          .csv = csv_of(solver_rows(summary, summary.estimates.front()), &summary,
                        "epsilon,solver,kind,queries_per_run,runs"),
          .wide = draw_split(Sheet::wide, summary),
          .narrow = draw_split(Sheet::narrow, summary)};
}

}  // namespace qlsbench
