#include <fmt/format.h>
#include <fmt/ranges.h>

#include "estimate/comparison.hpp"
#include "report/figures/curve_plot.hpp"
#include "report/figures/figures.hpp"
#include "report/statistics/summary_csv.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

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
  Curves curves = {.title = summary.title(),
                   .subtitle = "ε = " + exact(estimate.epsilon),
                   .x_name = "condition number κ",
                   .solvers = solvers_of(estimate),
                   .xs = column_medians(summary.grid, summary.kappas)};
  SummaryCsv csv("epsilon,solver,kind,kappa,median", summary);
  for (const SolverCounts& counts : estimate.counts) {
    const auto& medians = curves.queries.emplace_back(column_medians(summary.grid, counts.queries));
    for (std::size_t point = 0; point < medians.size(); ++point) {
      csv.add(summary, {estimate.epsilon, counts.solver->name, kind_in_words(counts.solver->kind),
                        curves.xs[point], medians[point]});
    }
  }
  return {.path = figure_path(summary, "kappa"),
          .title = "Queries against κ",
          .caption =
              "The medians of κ and of the queries over each column of the maps, whatever "
              "the sparsity.",
          .csv = csv.text(),
          .wide = draw_curves(Sheet::wide, curves),
          .narrow = draw_curves(Sheet::narrow, curves)};
}

Figure size_curves(const DatasetSummary& summary) {
  const Estimate& estimate = summary.estimates.front();
  const Grid grid = make_grid(summary.sizes, std::vector(summary.sizes.size(), 1.0));
  Curves curves = {.title = summary.title(),
                   .subtitle = "ε = " + exact(estimate.epsilon),
                   .x_name = "unknowns n",
                   .solvers = solvers_of(estimate),
                   .xs = column_medians(grid, summary.sizes),
                   .readings = column_medians(grid, summary.readings)};
  SummaryCsv csv("epsilon,solver,kind,n,median,reading", summary);
  std::vector<std::string> shares;
  for (const SolverCounts& counts : estimate.counts) {
    const auto& medians = curves.queries.emplace_back(column_medians(grid, counts.queries));
    for (std::size_t point = 0; point < medians.size(); ++point) {
      csv.add(summary, {estimate.epsilon, counts.solver->name, kind_in_words(counts.solver->kind),
                        curves.xs[point], medians[point], curves.readings[point]});
    }
    shares.push_back(marked_name(*counts.solver) + ' ' +
                     percentage(counts.under_reading, summary.systems()));
  }
  return {.path = figure_path(summary, "size"),
          .title = "Queries against size",
          .caption = fmt::format(
              "Medians over the systems of about one size. Reading all of A takes 2 · nnz queries, "
              "after which a classical solver needs none. The share of the systems on which a "
              "solver stays under that: {}.",
              fmt::join(shares, ", ")),
          .csv = csv.text(),
          .wide = draw_curves(Sheet::wide, curves),
          .narrow = draw_curves(Sheet::narrow, curves)};
}

Figure epsilon_curves(const DatasetSummary& summary) {
  std::map<double, const Estimate*> by_epsilon;
  for (const Estimate& estimate : summary.estimates) by_epsilon[estimate.epsilon] = &estimate;
  Curves curves = {.title = summary.title(),
                   .subtitle = count_of(summary.systems(), "system"),
                   .x_name = "accuracy ε",
                   .solvers = solvers_of(summary.estimates.front())};
  curves.queries.resize(curves.solvers.size());
  SummaryCsv csv("epsilon,solver,kind,median", summary);
  for (const auto& [epsilon, estimate] : by_epsilon) {
    curves.xs.push_back(epsilon);
    for (std::size_t i = 0; i < estimate->counts.size(); ++i) {
      const SolverCounts& counts = estimate->counts[i];
      curves.queries[i].push_back(counts.median);
      csv.add(summary,
              {epsilon, counts.solver->name, kind_in_words(counts.solver->kind), counts.median});
    }
  }
  return {.path = figure_path(summary, "epsilon"),
          .title = "Queries against ε",
          .caption = "The median over the whole dataset.",
          .csv = csv.text(),
          .wide = draw_curves(Sheet::wide, curves),
          .narrow = draw_curves(Sheet::narrow, curves)};
}

}  // namespace qlsbench
