#include "glpk_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "glpk/environment.hpp"
#include "glpk/feasibility.hpp"
#include "glpk/verdict.hpp"
#include "glpk_hooks.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::simplex {
namespace {

using glpk::Verdict;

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

  [[nodiscard]] bool agrees_with(const std::vector<int>& states, int iterations) const {
    for (int variable = 0; variable < basis_.variables(); ++variable) {
      const int state = states[variable];
      const Interval& bounds = basis_.bounds(variable);
      if ((state == GLP_BS) != basis_.is_basic(variable)) return false;
      if (state == GLP_NL && basis_.active_bound(variable) != bounds.lower) return false;
      if (state == GLP_NU && basis_.active_bound(variable) != bounds.upper) return false;
    }
    return iterations_ == iterations;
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

struct ObservedRun {
  Verdict verdict;
  int iterations = 0;
  std::string breakdown = "its simplex method broke down numerically";  ///< if it has `failed`
};

ObservedRun run_observed(const Model& model, int max_iterations, const Observer& observe) {
  const glpk::Environment environment;
  std::optional<Follower> follower;
  if (observe) follower.emplace(model, max_iterations, observe);
  ObservedRun run;
  try {
    glp_prob* problem = glpk::load(model);
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    // At its limit GLPK stops before it looks whether it is done.
    settings.it_lim = std::min(max_iterations, std::numeric_limits<int>::max() - 1) + 1;
    const int code = glp_simplex(problem, &settings);
    run.iterations = glp_get_it_cnt(problem);
    run.verdict = glpk::checked_verdict(model, problem, code, /*scaled=*/false);
    // After a failure GLPK reports no basis, and an empty matrix it solves without iterating.
    const bool comparable = run.verdict.status != RunStatus::failed && !model.entries.empty();
    if (follower && comparable &&
        !follower->agrees_with(glpk::basis_of(model, problem), run.iterations)) {
      throw Error("the observed pivots do not lead to GLPK's last basis; is this GLPK 5.0?");
    }
  } catch (const glpk::Aborted&) {
    run.breakdown = environment.error_message();
  }
  if (follower) run.iterations = follower->iterations();
  if (run.iterations > max_iterations) return {{RunStatus::iteration_limit}, max_iterations};
  return run;
}

/// A sound run takes a few iterations for each row and column, and a stuck one any number.
int iteration_allowance(const Model& model, double each) {
  return static_cast<int>(
      std::clamp<double>(each * (model.rows() + model.columns()), 1000, glpk::most_iterations));
}

bool agree(const Verdict& observed, const Verdict& settled) {
  if (observed.status != settled.status) return false;
  return observed.status != RunStatus::optimal ||
         std::abs(observed.objective - settled.objective) <=
             1e-9 * std::abs(settled.objective) + 1e-13 * settled.certificate.objective.size;
}

std::string describe(const Verdict& verdict) {
  if (verdict.status == RunStatus::optimal)
    return fmt::format("optimal at {:.10g}", verdict.objective);
  return std::string(to_string(verdict.status));
}

/// What went wrong with a run whose verdict does not hold.
std::string describe(const ObservedRun& run) {
  if (run.verdict.status == RunStatus::failed) return run.breakdown;
  if (run.verdict.status == RunStatus::iteration_limit) return "it does not come to an end";
  const std::string& fault = run.verdict.certificate.fault;
  return fmt::format("it calls the model {}, but {}", describe(run.verdict),
                     fault.empty() ? "that value is inaccurate" : fault);
}

}  // namespace

RunResult run_simplex(const Model& model, int max_iterations, const Observer& observe) {
  if (glpk::has_empty_bounds(model)) return {RunStatus::infeasible};
  const ObservedRun run =
      run_observed(model, std::min(max_iterations, iteration_allowance(model, 100)), observe);
  if (run.verdict.status == RunStatus::iteration_limit &&
      run.iterations < iteration_allowance(model, 10)) {
    return {RunStatus::iteration_limit, {}, run.iterations};
  }

  Verdict settled = run.verdict;
  settled.objective = settled.certificate.objective.value;
  if (!settled.certificate.holds) settled = glpk::settle(model, run.verdict.basis, max_iterations);
  RunResult result{settled.status, {}, run.iterations};
  if (settled.status == RunStatus::failed) {
    if (run.verdict.status == RunStatus::iteration_limit)
      return {run.verdict.status, {}, run.iterations};
    result.failure =
        describe(run) +
        ". Scaling, tighter tolerances and exact arithmetic gave no verdict either. "
        "Raise --max-iterations, or choose units that bring the model's numbers nearer to 1";
    return result;
  }
  const bool confirmed = agree(run.verdict, settled);
  if (settled.status == RunStatus::optimal) {
    result.objective = confirmed ? run.verdict.objective : settled.objective;
  }
  if (!confirmed && !settled.method.empty()) {
    result.warning = fmt::format(
        "the model is {}, as a further run {} shows. The iterations and the kept bases are those "
        "of GLPK's first, unscaled run: {}",
        describe(settled), settled.method, describe(run));
  }
  if (settled.status == RunStatus::optimal && !settled.certificate.holds) {
    result.warning += result.warning.empty() ? "the" : ". The";
    result.warning += " optimum holds only if the model's numbers may be off by a relative 1e-7";
  }
  return result;
}

void replay_simplex(const Model& model, int iterations, const Observer& observe) {
  if (!glpk::has_empty_bounds(model)) run_observed(model, iterations, observe);
}

}  // namespace qlsbench::simplex
