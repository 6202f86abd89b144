#include "glpk_run.hpp"

#include <algorithm>
#include <limits>
#include <vector>

#include "glpk/environment.hpp"
#include "glpk/feasibility.hpp"
#include "glpk_hooks.hpp"
#include "optimality.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::simplex {
namespace {

/// Repeats GLPK's changes on a `Basis`, and shows each to the observer first.
class Follower {
 public:
  Follower(const Model& model, int most_shown, const Observer& observe)
      : observe_(observe),
        most_shown_(most_shown),
        basis_(model),
        hooks_([this](int p, bool leaves_at_upper, int q) { follow(p, leaves_at_upper, q); }),
        solve_gram_([this](std::span<double> y) { hooks_.solve_gram(y); }) {
    // GLPK leaves the fixed columns out of its list.
    for (int variable = basis_.size(); variable < basis_.variables(); ++variable) {
      if (glpk::bound_type(basis_.bounds(variable)) != GLP_FX) non_basic_.push_back(variable);
    }
  }

  [[nodiscard]] int iterations() const { return iterations_; }

  [[nodiscard]] bool agrees_with(glp_prob* problem) const {
    const int m = basis_.size();
    for (int variable = 0; variable < basis_.variables(); ++variable) {
      const int state = variable < m ? glp_get_row_stat(problem, variable + 1)
                                     : glp_get_col_stat(problem, variable - m + 1);
      const Interval& bounds = basis_.bounds(variable);
      if ((state == GLP_BS) != basis_.is_basic(variable)) return false;
      if (state == GLP_NL && basis_.active_bound(variable) != bounds.lower) return false;
      if (state == GLP_NU && basis_.active_bound(variable) != bounds.upper) return false;
    }
    return iterations_ == glp_get_it_cnt(problem);
  }

 private:
  void follow(int p, bool leaves_at_upper, int q) {
    const int entering = non_basic_[q - 1];
    const auto position = p > 0 ? std::optional(p - 1) : std::nullopt;
    if (iterations_ < most_shown_) observe_({iterations_, basis_, entering, position, solve_gram_});
    ++iterations_;
    if (position) {
      non_basic_[q - 1] = basis_.basic()[*position];
      basis_.exchange(*position, entering, leaves_at_upper);
    } else {
      basis_.flip(entering);
    }
  }

  const Observer& observe_;
  int most_shown_;
  Basis basis_;
  std::vector<int> non_basic_;
  int iterations_ = 0;
  GlpkHooks hooks_;
  SolveGram solve_gram_;
};

RunResult solve(glp_prob* problem, int max_iterations) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  // At its limit GLPK stops before it looks whether it is done.
  settings.it_lim = std::min(max_iterations, std::numeric_limits<int>::max() - 1) + 1;
  const int code = glp_simplex(problem, &settings);
  const int iterations = glp_get_it_cnt(problem);
  if (code == GLP_EITLIM) return {RunStatus::iteration_limit, {}, iterations};
  const int status = code == 0 ? glp_get_status(problem) : GLP_UNDEF;
  if (status == GLP_OPT) return {RunStatus::optimal, glp_get_obj_val(problem), iterations};
  if (status == GLP_NOFEAS) return {RunStatus::infeasible, {}, iterations};
  if (status == GLP_UNBND) return {RunStatus::unbounded, {}, iterations};
  return {RunStatus::failed, {}, iterations, "its simplex method broke down numerically"};
}

}  // namespace

RunResult run_simplex(const Model& model, int max_iterations, const Observer& observe) {
  if (glpk::has_empty_bounds(model)) return {RunStatus::infeasible};
  glpk::Environment environment;
  std::optional<Follower> follower;
  if (observe) follower.emplace(model, max_iterations, observe);
  RunResult result;
  try {
    glp_prob* problem = glpk::load(model);
    result = solve(problem, max_iterations);
    // After a failure GLPK reports no basis, and an empty matrix it solves without iterating.
    const bool comparable = result.status != RunStatus::failed && !model.entries.empty();
    if (follower && comparable && !follower->agrees_with(problem)) {
      throw Error("the observed pivots do not lead to GLPK's last basis; is this GLPK 5.0?");
    }
    if (result.status == RunStatus::optimal) {
      if (const auto reason = why_not_optimal(model, problem)) {
        result = {RunStatus::failed,
                  {},
                  result.iterations,
                  "it calls its last basis optimal, but " + *reason + "; rescale the model"};
      }
    }
  } catch (const glpk::Aborted&) {
    result = {RunStatus::failed, {}, result.iterations, environment.error_message()};
  }
  if (follower) result.iterations = follower->iterations();
  if (result.iterations > max_iterations) return {RunStatus::iteration_limit, {}, max_iterations};
  return result;
}

}  // namespace qlsbench::simplex
