#include "glpk/certificate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "glpk/basis_solver.hpp"
#include "glpk/environment.hpp"

namespace qlsbench::glpk {
namespace {

// Shares of a number's size, as `BasisSolver` defines it.
constexpr double round_off = 1e-14;
/// Many tools write 12 digits, and their rounding must not make a model infeasible or unbounded.
constexpr double data_error = 1e-10;
constexpr double solver_tolerance = 1e-7;

/// A share of the objective's terms that is not worth another run.
constexpr double negligible_gain = 1e-11;
/// A bound that should be 0 is often what a subtraction has left, and has no size to be judged by.
constexpr double stray_bound = 1e-13;

class FinalBasis {
 public:
  FinalBasis(const models::Model& model, glp_prob* problem)
      : model_(model),
        problem_(problem),
        solver_(model, problem),
        states_(basis_of(model, problem)) {
    std::vector<double> non_basic(variables());
    for (int k = 0; k < variables(); ++k) {
      if (states_[k] == GLP_NL || states_[k] == GLP_NS) non_basic[k] = bounds(k).lower;
      if (states_[k] == GLP_NU) non_basic[k] = bounds(k).upper;
    }
    values_ = solver_.values(non_basic);
    costs_.resize(model.rows());
    for (const double cost : model.costs) costs_.push_back(model.maximise ? -cost : cost);
  }

  /// No variable is outside its bounds, and none can improve the objective.
  Certificate optimal(bool scaled) {
    Certificate result{.objective = {model_.constant}};
    for (int j = 0; j < model_.columns(); ++j) {
      const Sum& x = values_[model_.rows() + j];
      if (std::abs(x.value) > round_off * x.size) result.objective.add(model_.costs[j] * x.value);
    }
    const std::vector<Sum> reduced = solver_.reduced_costs(costs_);
    const auto is_minimum = [&](double share) {
      return possible_gain(reduced, share) <= negligible_gain * result.objective.size;
    };
    const auto value = [&](int column) { return values_[model_.rows() + column].value; };
    // Rounding makes dependent equations contradict each other, and an exact solution would treat
    // them as independent. Only scaling shows whether such an excess is small for the model too.
    const bool only_rounding =
        scaled && !outside_bounds(data_error) && !outside_bounds(round_off, 1e-9);
    if (!only_rounding) result.fault = outside_bounds(round_off).value_or("");
    if (result.fault.empty() && !is_minimum(round_off)) result.fault = "the objective can improve";
    result.holds = result.fault.empty();
    result.nearly_optimal = scaled && !outside_bounds(solver_tolerance, stray_bound) &&
                            !broken_bound(model_, value) && is_minimum(solver_tolerance);
    return result;
  }

  /// Farkas's lemma: the non-basic variables cannot bring a sum of violations down to 0.
  Certificate infeasible() {
    // The dual simplex method names one variable, and the primal one has minimised the sum of all.
    const int named = glp_get_unbnd_ray(problem_) - 1;
    const bool only_named = named >= 0 && states_[named] == GLP_BS;
    for (const double share : {data_error, solver_tolerance}) {
      std::vector<double> weights(variables());
      Sum violation;
      for (int k = 0; k < variables(); ++k) {
        if (excess(k) <= share * values_[k].size || (only_named && k != named)) continue;
        weights[k] = values_[k].value > bounds(k).upper ? solver_.scale(k) : -solver_.scale(k);
        violation.value += solver_.scale(k) * excess(k);
        violation.size += solver_.scale(k) * values_[k].size;
      }
      const double gain = possible_gain(solver_.reduced_costs(weights), data_error);
      if (violation.value - gain > data_error * violation.size) return {.holds = true};
    }
    return {.fault = "its last basis does not prove that"};
  }

  /// The point is feasible, and the objective improves along a ray that meets no bound.
  Certificate unbounded() {
    if (const auto fault = outside_bounds(data_error)) return {.fault = *fault};
    const int entering = glp_get_unbnd_ray(problem_) - 1;
    if (entering < 0 || states_[entering] == GLP_BS) return {.fault = "it gives no ray"};
    const Sum rate = solver_.reduced_costs(costs_)[entering];
    if (std::abs(rate.value) <= data_error * rate.size) {
      return {.fault = "the objective does not improve along its ray"};
    }
    std::vector<double> step(variables());
    step[entering] = rate.value < 0 ? 1 : -1;
    const std::vector<Sum> ray = solver_.values(step);
    for (int k = 0; k < variables(); ++k) {
      if (std::abs(ray[k].value) > data_error * ray[k].size &&
          std::isfinite(room(k, ray[k].value))) {
        return {.fault = "its ray meets a bound of " + name(k)};
      }
    }
    return {.holds = true};
  }

 private:
  [[nodiscard]] int variables() const { return model_.rows() + model_.columns(); }
  [[nodiscard]] const models::Interval& bounds(int k) const {
    return k < model_.rows() ? model_.row_bounds[k] : model_.column_bounds[k - model_.rows()];
  }
  [[nodiscard]] std::string name(int k) const {
    return k < model_.rows() ? fmt::format("row {}", k + 1)
                             : fmt::format("column {}", k - model_.rows() + 1);
  }
  [[nodiscard]] double excess(int k) const {
    return std::max(bounds(k).lower - values_[k].value, values_[k].value - bounds(k).upper);
  }
  /// How far the variable is from its bound in that direction.
  [[nodiscard]] double room(int k, double direction) const {
    return direction > 0 ? bounds(k).upper - values_[k].value : values_[k].value - bounds(k).lower;
  }

  /// Names a variable whose excess is over that share of its size, and over `least`.
  [[nodiscard]] std::optional<std::string> outside_bounds(double share, double least = 0) const {
    for (int k = 0; k < variables(); ++k) {
      if (excess(k) > share * values_[k].size &&
          excess(k) * std::max(1.0, solver_.scale(k)) > least) {
        return fmt::format("{} is outside its bounds, by {:.3g}", name(k), excess(k));
      }
    }
    return {};
  }

  /// The most that the non-basic variables can lower a sum with these reduced costs. One that is
  /// within that share of its size counts as 0.
  [[nodiscard]] double possible_gain(const std::vector<Sum>& reduced, double share) const {
    double gain = 0;
    for (int k = 0; k < variables(); ++k) {
      if (states_[k] == GLP_BS || std::abs(reduced[k].value) <= share * reduced[k].size) continue;
      gain += std::abs(reduced[k].value) * room(k, -reduced[k].value);
    }
    return gain;
  }

  const models::Model& model_;
  glp_prob* problem_;
  BasisSolver solver_;
  std::vector<int> states_;
  std::vector<Sum> values_;
  std::vector<double> costs_;  ///< for minimising
};

}  // namespace

Certificate check_verdict(const models::Model& model, glp_prob* problem, RunStatus verdict,
                          bool scaled) try {
  FinalBasis basis(model, problem);
  if (verdict == RunStatus::optimal) return basis.optimal(scaled);
  return verdict == RunStatus::infeasible ? basis.infeasible() : basis.unbounded();
} catch (const BasisSolver::IllConditioned&) {
  return {.fault = "its last basis is too ill-conditioned to check that"};
}

}  // namespace qlsbench::glpk
