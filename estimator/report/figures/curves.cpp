#include <fmt/format.h>

#include "estimate/comparison.hpp"
#include "report/figures/figures.hpp"
#include "text/csv_text.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

struct Curves {
  std::string subtitle;
  std::string x_name;
  SolverList solvers;
  std::vector<double> xs = {};                    ///< rising
  std::vector<std::vector<double>> medians = {};  ///< by solver, then by x
};

/// Beside the panel on a wide sheet; below it, in two columns, on a narrow one. Returns its end.
double draw_curve_key(Plot& plot, const Box& box, const SolverList& solvers) {
  constexpr double step = Plot::line_height + 1;
  double y = plot.is_wide() ? box.top + 4 : box.bottom() + 44;
  const double top = y;
  double x = plot.is_wide() ? box.right() + 14 : 14;
  double end = box.bottom() + 34;
  for (std::size_t i = 0; i < solvers.size(); ++i) {
    if (i == 0 || solvers[i]->from_paper != solvers[i - 1]->from_paper) {
      if (i > 0 && plot.is_wide()) y += step / 2;
      if (i > 0 && !plot.is_wide()) {
        x += plot.width() / 2 - 7;
        y = top;
      }
      plot.heading(x, y, solvers[i]->from_paper ? "the paper's" : "newer", 100);
      y += step;
    }
    plot.key_line(x, y, *solvers[i]);
    y += step;
    end = std::max(end, y);
  }
  return end;
}

Plot draw_curves(Sheet sheet, const DatasetSummary& summary, const Curves& curves) {
  Plot plot(sheet, summary.name, curves.subtitle);
  const Box box = {.left = 44,
                   .top = Plot::top + 2,
                   .width = plot.width() - 44 - (plot.is_wide() ? 120 : 16),
                   .height = 210};
  Tally queries;
  std::vector<std::string> plots;
  for (std::size_t i = 0; i < curves.solvers.size(); ++i) {
    std::string lines;
    for (std::size_t point = 0; point < curves.xs.size(); ++point) {
      queries.add(curves.medians[i][point]);
      lines += data_line({curves.xs[point], curves.medians[i][point]});
    }
    // A marker on every point of a fine grid would hide the lines.
    plots.push_back(fmt::format("{} with linespoints {} pointinterval {}", plot.data(lines),
                                line_style(*curves.solvers[i]), 1 + curves.xs.size() / 25));
  }
  constexpr double margin = 1.2;
  Axis x = log_axis(curves.xs.front() / margin, curves.xs.back() * margin, box.width / 34);
  if (curves.xs.size() == 1) x.ticks = {{curves.xs[0], tick_label(curves.xs[0])}};
  plot.add({.box = box,
            .x = x,
            .y = decade_axis(queries.least / margin, queries.greatest * margin, box.height / 20),
            .plots = plots,
            .settings = "set grid xtics ytics lt 1 lc rgb \"#dddddd\" lw 0.5\n"});
  plot.label(box.centre(), box.bottom() + 26, curves.x_name, "center");
  plot.label(8, box.middle(), "median queries", "center rotate by 90");
  plot.finish(draw_curve_key(plot, box, curves.solvers), mark_legend(curves.solvers));
  return plot;
}

/// The median of `values` in each column of the grid that holds a system.
std::vector<double> column_medians(const Grid& grid, const std::vector<double>& values) {
  std::vector<std::vector<double>> columns(grid.kappas.size());
  for (std::size_t system = 0; system < values.size(); ++system) {
    columns[grid.cell_of_system[system] / grid.rows()].push_back(values[system]);
  }
  std::vector<double> medians;
  for (std::vector<double>& column : columns) {
    if (!column.empty()) medians.push_back(median(std::move(column)));
  }
  return medians;
}

}  // namespace

Figure kappa_curves(const DatasetSummary& summary) {
  const Estimate& estimate = summary.estimates.front();
  Curves curves = {.subtitle = "ε = " + exact(estimate.epsilon),
                   .x_name = "condition number κ",
                   .solvers = solvers_of(estimate),
                   .xs = column_medians(summary.grid, summary.kappas)};
  CsvText csv("dataset,epsilon,solver,kind,kappa,median");
  for (const SolverCounts& counts : estimate.counts) {
    const auto& medians = curves.medians.emplace_back(column_medians(summary.grid, counts.queries));
    for (std::size_t point = 0; point < medians.size(); ++point) {
      csv.add({summary.name, estimate.epsilon, counts.solver->name,
               kind_in_words(counts.solver->kind), curves.xs[point], medians[point]});
    }
  }
  return {.path = figure_path(summary, "kappa"),
          .title = "Queries against κ",
          .caption =
              "The medians of κ and of the queries over each column of the maps, whatever "
              "the sparsity.",
          .csv = csv.text(),
          .wide = draw_curves(Sheet::wide, summary, curves),
          .narrow = draw_curves(Sheet::narrow, summary, curves)};
}

Figure epsilon_curves(const DatasetSummary& summary) {
  std::map<double, const Estimate*> by_epsilon;
  for (const Estimate& estimate : summary.estimates) by_epsilon[estimate.epsilon] = &estimate;
  Curves curves = {.subtitle = count_of(summary.systems(), "system"),
                   .x_name = "accuracy ε",
                   .solvers = solvers_of(summary.estimates.front())};
  curves.medians.resize(curves.solvers.size());
  CsvText csv("dataset,epsilon,solver,kind,median");
  for (const auto& [epsilon, estimate] : by_epsilon) {
    curves.xs.push_back(epsilon);
    for (std::size_t i = 0; i < estimate->counts.size(); ++i) {
      const SolverCounts& counts = estimate->counts[i];
      curves.medians[i].push_back(counts.median);
      csv.add({summary.name, epsilon, counts.solver->name, kind_in_words(counts.solver->kind),
               counts.median});
    }
  }
  return {.path = figure_path(summary, "epsilon"),
          .title = "Queries against ε",
          .caption = "The median over the whole dataset.",
          .csv = csv.text(),
          .wide = draw_curves(Sheet::wide, summary, curves),
          .narrow = draw_curves(Sheet::narrow, summary, curves)};
}

}  // namespace qlsbench
