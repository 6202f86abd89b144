#include "optimality.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "glpk/feasibility.hpp"

namespace qlsbench::simplex {
namespace {

using glpk::Sum, glpk::tolerance, models::Entry, models::Interval, models::Model;

/// Entries of a solve with the basis that are this far under its largest are round-off.
constexpr double solve_noise = 1e-11;
/// How closely two ways to a reduced cost must agree for it to be believed.
constexpr double agreement = 0.01;
/// A share of the objective that is not worth a failure.
constexpr double negligible_gain = 1e-9;

/// Variables count from 0, the rows' first. GLPK counts them from 1.
class FinalBasis {
 public:
  FinalBasis(const Model& model, glp_prob* solved)
      : model_(model), glpk_(solved), m_(model.rows()), indices_(m_ + 1), entries_(m_ + 1) {}

  std::optional<std::string> improving_variable() {
    Sum objective;
    for (int j = 0; j < model_.columns(); ++j) {
      objective.add(model_.costs[j] * glp_get_col_prim(glpk_, j + 1));
    }
    for (int k = 0; k < m_ + model_.columns(); ++k) {
      const double rate = gain(k, reduced_cost_from_duals(k));
      if (rate == 0 ||
          rate * (bounds(k).upper - bounds(k).lower) <= negligible_gain * objective.size)
        continue;
      // Where the true rate is 0, round-off looks like one, but does not come out the same twice.
      if (std::abs(gain(k, reduced_cost_from_tableau(k)) - rate) < agreement * rate) {
        return fmt::format("{} would still improve the objective, by {:.3g} a unit", name(k), rate);
      }
    }
    return {};
  }

 private:
  [[nodiscard]] const Interval& bounds(int k) const {
    return k < m_ ? model_.row_bounds[k] : model_.column_bounds[k - m_];
  }
  [[nodiscard]] double cost(int k) const { return k < m_ ? 0 : model_.costs[k - m_]; }
  [[nodiscard]] std::string name(int k) const {
    return k < m_ ? fmt::format("row {}", k + 1) : fmt::format("column {}", k - m_ + 1);
  }

  /// How fast the objective improves as the variable moves in a direction that is open to it; 0 if
  /// that is within the tolerance.
  [[nodiscard]] double gain(int k, const Sum& reduced_cost) const {
    const int state = k < m_ ? glp_get_row_stat(glpk_, k + 1) : glp_get_col_stat(glpk_, k - m_ + 1);
    const double upwards = model_.maximise ? reduced_cost.value : -reduced_cost.value;
    const bool is_open = state == GLP_NF || state == (upwards > 0 ? GLP_NL : GLP_NU);
    return is_open && std::abs(upwards) > tolerance * reduced_cost.size ? std::abs(upwards) : 0;
  }

  [[nodiscard]] Sum reduced_cost_from_duals(int k) const {
    Sum sum;
    if (k < m_) {
      sum.add(glp_get_row_dual(glpk_, k + 1));
      return sum;
    }
    sum.add(cost(k));
    for (const Entry& entry : model_.column(k - m_)) {
      sum.add(-entry.value * glp_get_row_dual(glpk_, entry.row + 1));
    }
    return sum;
  }

  /// The variable's own cost, and those of the basic variables that move with it.
  Sum reduced_cost_from_tableau(int k) {
    Sum sum;
    sum.add(cost(k));
    if (m_ == 0) return sum;
    // The factors behind the duals have been through many updates; new ones err differently.
    if (!std::exchange(factored_anew_, true)) glp_factorize(glpk_);
    const int count = glp_eval_tab_col(glpk_, k + 1, indices_.data(), entries_.data());
    double largest = 0;
    for (int t = 1; t <= count; ++t) largest = std::max(largest, std::abs(entries_[t]));
    for (int t = 1; t <= count; ++t) {
      if (std::abs(entries_[t]) > solve_noise * largest)
        sum.add(cost(indices_[t] - 1) * entries_[t]);
    }
    return sum;
  }

  const Model& model_;
  glp_prob* glpk_;
  int m_;
  bool factored_anew_ = false;
  std::vector<int> indices_;
  std::vector<double> entries_;
};

}  // namespace

std::optional<std::string> why_not_optimal(const Model& model, glp_prob* solved) {
  const auto value = [&](int column) { return glp_get_col_prim(solved, column + 1); };
  if (auto fault = glpk::broken_bound(model, value)) return fault;
  return FinalBasis(model, solved).improving_variable();
}

}  // namespace qlsbench::simplex
