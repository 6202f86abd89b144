#include "glpk_run.hpp"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <mutex>
#include <vector>

#include "glpk_hooks.hpp"
#include "optimality.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::simplex {
namespace {

struct GlpkAborted {};

/// This thread's GLPK, silenced, and made to throw `GlpkAborted` where it would end the process.
/// Its state is then undefined, so all that it allocated is freed together.
class Environment {
 public:
  Environment() : turn_(only_environment(), std::defer_lock) {
    // Built without thread-local storage, GLPK has one environment for all threads.
    if (glp_config("TLS") == nullptr) turn_.lock();
    glp_term_out(GLP_OFF);
    glp_term_hook(keep_first_line, &message_);
    glp_error_hook([](void*) { throw GlpkAborted(); }, nullptr);
  }
  Environment(const Environment&) = delete;
  Environment& operator=(const Environment&) = delete;
  ~Environment() { glp_free_env(); }

  [[nodiscard]] std::string error_message() const {
    return message_.substr(0, message_.find('\n'));
  }

 private:
  static std::mutex& only_environment() {
    static std::mutex mutex;
    return mutex;
  }

  static int keep_first_line(void* message, const char* text) {
    std::string& kept = *static_cast<std::string*>(message);
    if (kept.empty()) kept = text;
    return 1;
  }

  std::unique_lock<std::mutex> turn_;
  std::string message_;
};

int bound_type(const Interval& bounds) {
  if (std::isinf(bounds.lower)) return std::isinf(bounds.upper) ? GLP_FR : GLP_UP;
  if (std::isinf(bounds.upper)) return GLP_LO;
  return bounds.lower == bounds.upper ? GLP_FX : GLP_DB;
}

glp_prob* load(const Model& model) {
  glp_prob* problem = glp_create_prob();
  glp_set_obj_dir(problem, model.maximise ? GLP_MAX : GLP_MIN);
  glp_set_obj_coef(problem, 0, model.constant);
  if (model.rows() > 0) glp_add_rows(problem, model.rows());
  if (model.columns() > 0) glp_add_cols(problem, model.columns());
  for (int i = 0; i < model.rows(); ++i) {
    const Interval& bounds = model.row_bounds[i];
    glp_set_row_bnds(problem, i + 1, bound_type(bounds), bounds.lower, bounds.upper);
  }
  std::vector<int> rows;
  std::vector<double> values;
  for (int j = 0; j < model.columns(); ++j) {
    const Interval& bounds = model.column_bounds[j];
    glp_set_col_bnds(problem, j + 1, bound_type(bounds), bounds.lower, bounds.upper);
    glp_set_obj_coef(problem, j + 1, model.costs[j]);
    rows.assign(1, 0);
    values.assign(1, 0);
    for (const Entry& entry : model.column(j)) {
      rows.push_back(entry.row + 1);
      values.push_back(entry.value);
    }
    glp_set_mat_col(problem, j + 1, static_cast<int>(rows.size()) - 1, rows.data(), values.data());
  }
  // The order of entries decides ties and round-off. GLPK's own readers sort them too.
  glp_sort_matrix(problem);
  glp_std_basis(problem);
  return problem;
}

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
      if (bound_type(basis_.bounds(variable)) != GLP_FX) non_basic_.push_back(variable);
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

bool any_is_empty(const std::vector<Interval>& bounds) {
  return std::any_of(bounds.begin(), bounds.end(), std::mem_fn(&Interval::is_empty));
}

}  // namespace

std::string_view to_string(RunStatus status) {
  switch (status) {
    case RunStatus::optimal:
      return "optimal";
    case RunStatus::infeasible:
      return "infeasible";
    case RunStatus::unbounded:
      return "unbounded";
    case RunStatus::iteration_limit:
      return "iteration_limit";
    case RunStatus::failed:
      break;
  }
  return "failed";
}

RunResult run_simplex(const Model& model, int max_iterations, const Observer& observe) {
  if (any_is_empty(model.row_bounds) || any_is_empty(model.column_bounds)) {
    return {RunStatus::infeasible};
  }
  Environment environment;
  std::optional<Follower> follower;
  if (observe) follower.emplace(model, max_iterations, observe);
  RunResult result;
  try {
    glp_prob* problem = load(model);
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
  } catch (const GlpkAborted&) {
    result = {RunStatus::failed, {}, result.iterations, environment.error_message()};
  }
  if (follower) result.iterations = follower->iterations();
  if (result.iterations > max_iterations) return {RunStatus::iteration_limit, {}, max_iterations};
  return result;
}

}  // namespace qlsbench::simplex
