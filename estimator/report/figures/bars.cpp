#include <fmt/format.h>

#include <cmath>

#include "estimate/comparison.hpp"
#include "report/figures/figures.hpp"
#include "report/statistics/answer.hpp"
#include "report/statistics/summary_csv.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr double row_height = 12.5;
constexpr std::string_view vertical_grid = "set grid xtics lt 1 lc rgb \"#dddddd\" lw 0.5\n";

/// The box for a row for each solver, across the sheet but for the room that their names take.
Box rows_box(const Plot& plot, double top, const SolverList& solvers) {
  double names = 0;
  for (const Solver* solver : solvers) names = std::max(names, text_width(short_name(*solver)));
  return {.left = names + 10,
          .top = top,
          .width = plot.width() - names - 24,
          .height = row_height * static_cast<double>(solvers.size())};
}

double row_middle(const Box& box, std::size_t row) {
  return box.top + row_height * (static_cast<double>(row) + 0.5);
}

/// As labels, since gnuplot would read a user's name at a tick as a format.
void name_rows(Plot& plot, const Box& box, const SolverList& solvers) {
  for (std::size_t row = 0; row < solvers.size(); ++row)
    plot.label(box.left - 5, row_middle(box, row), short_name(*solvers[row]), "right");
}

/// A panel with a row for each solver from the top down, and a rule between groups of solvers.
Panel solver_panel(const Box& box, const SolverList& solvers, const Tally& queries) {
  std::string settings(vertical_grid);
  for (std::size_t i = 1; i < solvers.size(); ++i) {
    if (group_of(*solvers[i]) == group_of(*solvers[i - 1])) continue;
    settings += fmt::format(
        "set arrow from graph 0, first {0} to graph 1, first {0} nohead lw 0.6 dt (8,8)\n",
        static_cast<double>(i) - 0.5);
  }
  Axis rows = category_axis(std::vector<std::string>(solvers.size()));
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
  // Many panels in one column would not fit a slide.
  const std::size_t across = plot.is_wide() && summaries.size() > 3 ? 2 : 1;
  constexpr double gap = 22;
  const Box all = rows_box(plot, Plot::top + 13, solvers);
  Box box = all;
  box.width = (all.width + gap) / static_cast<double>(across) - gap;
  for (std::size_t i = 0; i < summaries.size(); ++i) {
    const DatasetSummary* summary = summaries[i];
    if (i % across == 0) {
      box.left = all.left;
      if (i > 0) box.top = box.bottom() + 35;
      name_rows(plot, box, solvers);
    } else {
      box.left = box.right() + gap;
    }
    Panel panel = solver_panel(box, solvers, queries);
    // A title that ends in its encoding needs the room more than the size does.
    const std::string size = count_of(summary->systems(), "system");
    const bool has_room = summary->encoding == nullptr ||
                          1.2 * text_width(summary->title()) + text_width(size) + 6 <= box.width;
    plot.heading(box.left, box.top - 7, summary->title(),
                 box.width - (has_room ? text_width(size) + 6 : 0));
    if (has_room) plot.label(box.right(), box.top - 7, size, "right");
    std::string medians;
    for (std::size_t row = 0; row < solvers.size(); ++row) {
      const SolverCounts& counts = summary->estimates.front().counts[row];
      panel.plots.push_back(bar(plot, row, counts.tally.least, counts.tally.greatest, 0.4,
                                colour_of(*solvers[row], solvers)));
      medians += data_line({counts.median, static_cast<double>(row)});
    }
    const std::string dots = plot.data(medians);
    panel.plots.push_back(dots + R"( with points pt 7 ps 0.8 * P lc rgb "black")");
    panel.plots.push_back(dots + R"( with points pt 7 ps 0.55 * P lc rgb "white")");
    plot.add(panel);
  }
  plot.label((all.left + box.right()) / 2, box.bottom() + 26,
             summaries.front()->in_toffolis ? "Toffoli gates" : "oracle queries", "center");
  plot.finish(box.bottom() + 34, footnotes(summaries, solvers));
  return plot;
}

Plot draw_split(Sheet sheet, const DatasetSummary& summary, const Estimate& estimate) {
  constexpr std::string_view per_run_colour = "#b4c3d2";
  constexpr std::string_view runs_colour = "#33475b";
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
  Box box = rows_box(plot, Plot::top + 15, solvers);
  box.width -= product_width;
  name_rows(plot, box, solvers);
  Panel panel = solver_panel(box, solvers, queries);
  for (std::size_t row = 0; row < solvers.size(); ++row) {
    const SolverCounts& counts = estimate.counts[row];
    const double per_run = counts.queries_per_run;
    panel.plots.push_back(bar(plot, row, 1, per_run, 0.7, per_run_colour));
    panel.plots.push_back(bar(plot, row, per_run, per_run * counts.runs, 0.7, runs_colour));
    plot.label(box.right() + 5, row_middle(box, row), products[row], "left");
  }
  plot.add(panel);
  const std::string per_run = summary.unit() + " a run";
  plot.key_block(box.left, box.top - 9, per_run_colour, per_run);
  plot.key_block(box.left + 25 + text_width(per_run), box.top - 9, runs_colour, "× runs");
  plot.label(box.centre(), box.bottom() + 26, summary.unit() + " (geometric mean)", "center");
  plot.finish(box.bottom() + 34, footnotes({&summary}, solvers));
  return plot;
}

}  // namespace

Figure range_bars(std::span<const DatasetSummary> summaries) {
  const std::vector<const DatasetSummary*> shown = with_systems(summaries);
  std::vector<SummaryRow> rows;
  for (const DatasetSummary* summary : shown)
    std::ranges::copy(solver_rows(*summary, summary->estimates.front()), std::back_inserter(rows));
  return {.path = "figures/ranges",
          .title = "Every count at a glance",
          .caption =
              "A bar runs from a solver's least count to its greatest, and the ring is the "
              "median. Dashed lines separate the solvers of Lefterovici et al. from any newer or "
              "user-supplied ones.",
          .csv = csv_of(rows, shown[0], "epsilon,solver,kind,count,least,median,greatest"),
          .wide = draw_ranges(Sheet::wide, shown),
          .narrow = draw_ranges(Sheet::narrow, shown)};
}

std::optional<Figure> split_bars(const DatasetSummary& summary) {
  const Estimate& estimate = summary.estimates.front();
  Estimate known = {.epsilon = estimate.epsilon};
  for (const SolverCounts& counts : estimate.counts) {
    if (std::isnan(counts.runs)) continue;
    known.counts.push_back(
        {.solver = counts.solver, .queries_per_run = counts.queries_per_run, .runs = counts.runs});
  }
  if (known.counts.empty()) return {};
  std::string caption =
      "Geometric means over the dataset, so that the two parts multiply to the whole.";
  if (known.counts.size() < estimate.counts.size())
    caption += " User-supplied solvers are left out, since their runs are not known.";
  return Figure{
      .path = figure_path(summary, "split"),
      .title = summary.in_toffolis ? "Toffoli gates a run, and runs" : "Queries a run, and runs",
      .caption = caption,
      .csv =
          csv_of(solver_rows(summary, known), &summary, "epsilon,solver,kind,queries_per_run,runs"),
      .wide = draw_split(Sheet::wide, summary, known),
      .narrow = draw_split(Sheet::narrow, summary, known)};
}

}  // namespace qlsbench
