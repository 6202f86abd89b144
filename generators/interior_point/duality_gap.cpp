#include "duality_gap.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "glpk/feasibility.hpp"

namespace qlsbench::interior_point {
namespace {

/// What the objective, if minimised, would gain as a variable with this reduced cost goes to its
/// best bound. One without that bound goes as far again as it is from 0.
double possible_gain(double reduced_cost, double value, const models::Interval& bounds) {
  const double distance = std::abs(value - (reduced_cost > 0 ? bounds.lower : bounds.upper));
  return std::abs(reduced_cost) * (std::isinf(distance) ? 1 + std::abs(value) : distance);
}

}  // namespace

std::optional<std::string> why_not_optimal(const models::Model& model, glp_prob* solved) {
  const auto value = [&](int column) { return glp_ipt_col_prim(solved, column + 1); };
  if (auto fault = glpk::broken_bound(model, value)) return fault;

  const double sense = model.maximise ? -1 : 1;
  const auto dual = [&](int row) { return glp_ipt_row_dual(solved, row + 1); };
  std::vector<double> activities(model.rows());
  glpk::Sum objective;
  double gap = 0;
  for (int j = 0; j < model.columns(); ++j) {
    double reduced_cost = model.costs[j];
    for (const models::Entry& entry : model.column(j)) {
      reduced_cost -= entry.value * dual(entry.row);
      activities[entry.row] += entry.value * value(j);
    }
    objective.add(model.costs[j] * value(j));
    gap += possible_gain(sense * reduced_cost, value(j), model.column_bounds[j]);
  }
  for (int i = 0; i < model.rows(); ++i) {
    gap += possible_gain(sense * dual(i), activities[i], model.row_bounds[i]);
  }
  if (gap <= glpk::tolerance * (1 + objective.size)) return {};
  return fmt::format("the objective may be off by {:.3g}", gap);
}

}  // namespace qlsbench::interior_point
