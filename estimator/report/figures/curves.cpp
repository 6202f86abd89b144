#include <fmt/format.h>
#include <fmt/ranges.h>

#include "estimate/comparison.hpp"
#include "report/figures/curve_plot.hpp"
#include "report/figures/figures.hpp"
#include "report/statistics/answer.hpp"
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

/// The figure's CSV has the columns `names`, among which `x` and `y` hold the points.
Figure curve_figure(const Curves& curves, const DatasetSummary* summary, std::string_view names,
                    const std::string& x, const std::string& y, const std::string& caption) {
  std::vector<SummaryRow> rows;
  for (const Solver* solver : curves.solvers) {
    for (std::size_t point = 0; point < curves.xs.size(); ++point)
      rows.push_back(
          {summary, summary ? summary->estimates.data() : nullptr, solver, nullptr, point});
  }
  const auto height = [&](const SummaryRow& row) {
    return curves
        .queries[std::ranges::find(curves.solvers, row.solver) - curves.solvers.begin()][row.index];
  };
  const auto reading = [&](const SummaryRow& row) {
    return curves.readings.empty() ? Cell() : Cell(curves.readings[row.index]);
  };
  const std::string name = x == "n" ? "size" : x;
  return {.path = summary ? figure_path(*summary, name) : "figures/" + name,
          .title = fmt::format("{} against {}",
                               summary && summary->in_toffolis ? "Toffoli gates" : "Queries",
                               x == "n"       ? "size"
                               : x == "kappa" ? "κ"
                                              : "ε"),
          .caption = caption,
          .csv = csv_of(rows, summary, names,
                        {{x, [&](const SummaryRow& row) { return curves.xs[row.index]; }},
                         {y, height},
                         {"reading", reading}}),
          .wide = draw_curves(Sheet::wide, curves),
          .narrow = draw_curves(Sheet::narrow, curves)};
}

Curves median_curves(const DatasetSummary& summary, const std::string& x_name, const Grid& grid,
                     const std::vector<double>& xs) {
  const Estimate& estimate = summary.estimates.front();
  Curves curves = {.title = summary.title(),
                   .subtitle = "ε = " + exact(estimate.epsilon),
                   .x_name = x_name,
                   .solvers = solvers_of(estimate),
                   .xs = column_medians(grid, xs),
                   .y_name = "median " + summary.unit(),
                   .notes = encoding_notes({&summary})};
  for (const SolverCounts& counts : estimate.counts)
    curves.queries.push_back(column_medians(grid, counts.queries));
  return curves;
}

constexpr std::string_view reading_caption =
    "Reading all of A takes 2 · nnz queries, after which a classical solver needs none.";

}  // namespace

Figure kappa_curves(const DatasetSummary& summary) {
  return curve_figure(median_curves(summary, "condition number κ", summary.grid, summary.kappas),
                      &summary, "epsilon,solver,kind,kappa,median", "kappa", "median",
                      "The medians of κ and of the " + summary.unit() +
                          " over each column of the maps, whatever the sparsity.");
}

Figure size_curves(const DatasetSummary& summary) {
  const Grid grid = make_grid(summary.sizes, std::vector(summary.sizes.size(), 1.0));
  Curves curves = median_curves(summary, "unknowns n", grid, summary.sizes);
  std::string caption = "Medians over the systems of about one size.";
  if (summary.compares_with_reading()) {
    curves.readings = column_medians(grid, summary.readings);
    std::vector<std::string> shares;
    for (const SolverCounts& counts : summary.estimates.front().counts) {
      shares.push_back(prose_name(*counts.solver) + ' ' +
                       percentage(counts.under_reading, summary.systems()));
    }
    caption += fmt::format(" {} The share of the systems on which a solver stays under that: {}.",
                           reading_caption, fmt::join(shares, ", "));
  }
  return curve_figure(curves, &summary, "epsilon,solver,kind,n,median,reading", "n", "median",
                      caption);
}

Figure epsilon_curves(const DatasetSummary& summary) {
  std::map<double, const Estimate*> by_epsilon;
  for (const Estimate& estimate : summary.estimates) by_epsilon[estimate.epsilon] = &estimate;
  Curves curves = {.title = summary.title(),
                   .subtitle = count_of(summary.systems(), "system"),
                   .x_name = "accuracy ε",
                   .solvers = solvers_of(summary.estimates.front()),
                   .y_name = "median " + summary.unit(),
                   .notes = encoding_notes({&summary})};
  curves.queries.resize(curves.solvers.size());
  for (const auto& [epsilon, estimate] : by_epsilon) {
    curves.xs.push_back(epsilon);
    for (std::size_t i = 0; i < estimate->counts.size(); ++i)
      curves.queries[i].push_back(estimate->counts[i].median);
  }
  return curve_figure(curves, &summary, "epsilon,solver,kind,median", "epsilon", "median",
                      "The median over the whole dataset.");
}

Figure accuracy_curves(const Assessment& assessment) {
  const Variant& answer = *assessment.answer();
  const CountRequest request = {.solvers = comparable_solvers(),
                                .epsilons = {1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2},
                                .encodings = {answer.find()->encoding}};
  const double reading = reading_queries(answer.row.measurement.nnz);
  Curves curves = {.title = answer.row.id,
                   .subtitle = answer.has_scaled_rows() ? "rows scaled" : "",
                   .x_name = "accuracy ε",
                   .solvers = request.solvers,
                   .xs = request.epsilons,
                   .queries = std::vector<std::vector<double>>(request.solvers.size()),
                   .readings = std::vector(request.epsilons.size(), reading),
                   .y_name = "queries",
                   .notes = {encoding_note(request.encodings[0])}};
  count_row(answer.row, request, [&](const SystemRow& /*row*/, const RowCosts& costs) {
    for (std::size_t i = 0; i < costs.of_solver.size(); ++i)
      curves.queries[i].push_back(costs.of_solver[i].queries);
  });
  return curve_figure(curves, nullptr, "epsilon,solver,kind,queries,reading", "epsilon", "queries",
                      std::string(reading_caption));
}

}  // namespace qlsbench
