#include "report/figures/accuracy_curves.hpp"

#include "estimate/comparison.hpp"
#include "report/figures/curve_plot.hpp"

namespace qlsbench {

Figure accuracy_curves(const Assessment& assessment) {
  const AssessedCost& answer = *assessment.answer();
  const Measurement& measurement =
      (assessment.best() ? assessment.given : *assessment.scaled).measurement;
  const Problem problem = encode(checked(measurement.parameters()), answer.encoding);
  Curves curves = {.title = assessment.id,
                   .subtitle = answer.scaled ? "sparse, rows scaled" : "sparse",
                   .x_name = "accuracy ε",
                   .solvers = comparable_solvers(),
                   .xs = {1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2},
                   .y_name = "queries"};
  const double reading = reading_queries(measurement.nnz);
  curves.readings.assign(curves.xs.size(), reading);
  std::string csv = "epsilon,solver,kind,queries,reading\n";
  for (const Solver* solver : curves.solvers) {
    std::vector<double>& queries = curves.queries.emplace_back();
    for (const double epsilon : curves.xs) {
      queries.push_back(solver->cost(problem, epsilon).queries);
      append_csv_row(csv, std::vector<Cell>{epsilon, solver->name, kind_in_words(solver->kind),
                                            queries.back(), reading});
    }
  }
  return {.path = "figures/epsilon",
          .title = "Queries against ε",
          .caption =
              "Reading all of A takes 2 · nnz queries, after which a classical solver needs none.",
          .csv = csv,
          .wide = draw_curves(Sheet::wide, curves),
          .narrow = draw_curves(Sheet::narrow, curves)};
}

}  // namespace qlsbench
