#include "glpk/verdict.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "glpk/environment.hpp"
#include "glpk/exact_simplex.hpp"

namespace qlsbench::glpk {
namespace {

using models::Model;

struct Attempt {
  std::string_view name;
  bool scaled = true;
  bool tight = false;
  bool widened = false;
  bool exact = false;
  int method = GLP_PRIMAL;
};

constexpr std::array<Attempt, 7> attempts{{
    {.name = "with scaling"},
    {.name = "with scaling and tighter tolerances", .tight = true},
    {.name = "by the dual simplex method", .tight = true, .method = GLP_DUALP},
    {.name = "with slightly wider bounds", .widened = true},
    // A few stray coefficients can spoil the scaling.
    {.name = "with tighter tolerances", .scaled = false, .tight = true},
    {.name = "in exact arithmetic", .widened = true, .exact = true},
    // If only the rounding of the model's numbers decided the exact verdict, an optimum is near.
    {.name = "with scaling"},
}};

/// Brings the coefficients near 1, and the median bound too, by powers of 2. GLPK scales the costs.
void scale_problem(const Model& model, glp_prob* problem) {
  const auto inverse_median = [](std::vector<double> numbers) {
    std::erase_if(numbers, [](double x) { return !std::isnormal(x); });
    if (numbers.empty()) return 1.0;
    const auto middle = numbers.begin() + std::ssize(numbers) / 2;
    std::ranges::nth_element(numbers, middle, {}, [](double x) { return std::abs(x); });
    return std::ldexp(1, -std::ilogb(*middle));
  };
  glp_scale_prob(problem, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N);
  std::vector<double> bounds;
  const auto add = [&](const models::Interval& range, double scale) {
    bounds.insert(bounds.end(), {range.lower * scale, range.upper * scale});
  };
  for (int i = 0; i < model.rows(); ++i) add(model.row_bounds[i], glp_get_rii(problem, i + 1));
  for (int j = 0; j < model.columns(); ++j) {
    add(model.column_bounds[j], 1 / glp_get_sjj(problem, j + 1));
  }
  const double factor = inverse_median(bounds);
  for (int i = 1; i <= model.rows(); ++i) glp_set_rii(problem, i, glp_get_rii(problem, i) * factor);
  for (int j = 1; j <= model.columns(); ++j) {
    glp_set_sjj(problem, j, glp_get_sjj(problem, j) / factor);
  }
}

/// Gives each row and column the room that rounding to 12 digits may have taken from it.
Model widened(Model model) {
  const auto widen = [](models::Interval& bounds) {
    bounds.lower -= 3e-11 * std::abs(bounds.lower);
    bounds.upper += 3e-11 * std::abs(bounds.upper);
  };
  std::ranges::for_each(model.row_bounds, widen);
  std::ranges::for_each(model.column_bounds, widen);
  return model;
}

Verdict run_attempt(const Model& model, const Attempt& attempt, const std::vector<int>& basis,
                    int max_iterations, double exact_work) try {
  const Environment environment;
  glp_prob* problem = load(model);
  if (attempt.scaled) scale_problem(model, problem);
  if (!basis.empty()) set_basis(model, problem, basis);
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.it_lim = max_iterations;
  settings.meth = attempt.method;
  if (attempt.tight) {
    settings.tol_bnd = 1e-10;
    settings.tol_dj = 1e-13;
  }
  const auto run = [&] {
    return attempt.exact ? exact_simplex(problem, settings, exact_work)
                         : glp_simplex(problem, &settings);
  };
  int code = run();
  // The basis that was handed on may be what GLPK cannot get away from.
  const bool starts_again = attempt.exact ? code == GLP_ESING : code != 0 && !attempt.tight;
  if (starts_again && !basis.empty()) {
    glp_std_basis(problem);
    code = run();
  }
  Verdict verdict = checked_verdict(model, problem, code, attempt.scaled);
  verdict.method = attempt.name;
  // The check's own value is more accurate than that of a run in floating point.
  if (!attempt.exact) verdict.objective = verdict.certificate.objective.value;
  return verdict;
} catch (const Aborted&) {
  return {};
}

}  // namespace

Verdict checked_verdict(const Model& model, glp_prob* problem, int code, bool scaled) {
  if (code == GLP_EITLIM) return {.status = RunStatus::iteration_limit};
  const int status = code == 0 ? glp_get_status(problem) : GLP_UNDEF;
  if (status != GLP_OPT && status != GLP_NOFEAS && status != GLP_UNBND) return {};
  const RunStatus said = status == GLP_OPT      ? RunStatus::optimal
                         : status == GLP_NOFEAS ? RunStatus::infeasible
                                                : RunStatus::unbounded;
  return {said, glp_get_obj_val(problem), check_verdict(model, problem, said, scaled),
          basis_of(model, problem)};
}

Verdict settle(const Model& model, std::vector<int> basis, int max_iterations) {
  // A run that needs more is going round in circles.
  const double enough = 1000 + 10.0 * (model.rows() + model.columns());
  const int limit = static_cast<int>(std::clamp<double>(max_iterations, 1000, enough));
  std::optional<Verdict> nearly_optimal;
  Verdict exact;
  for (const Attempt& attempt : attempts) {
    // Some seconds of exact arithmetic, or a fraction of one if there is an answer to fall back on.
    const double work = nearly_optimal ? 5e6 : 2e8;
    Verdict verdict = attempt.widened ? run_attempt(widened(model), attempt, basis, limit, work)
                                      : run_attempt(model, attempt, basis, limit, work);
    if (attempt.widened && verdict.status == RunStatus::optimal &&
        (attempt.exact || verdict.certificate.holds)) {
      verdict.certificate.holds = false;  // It is the optimum of a slightly different model.
      return verdict;
    }
    if (verdict.certificate.holds) {
      // Thirds written with seven digits may miss 1, and no solver calls that infeasible.
      return verdict.status == RunStatus::infeasible ? nearly_optimal.value_or(verdict) : verdict;
    }
    if (verdict.basis.empty()) continue;
    basis = verdict.basis;
    if (attempt.exact) {
      exact = std::move(verdict);
    } else if (verdict.certificate.nearly_optimal) {
      nearly_optimal = std::move(verdict);
    }
  }
  return nearly_optimal.value_or(exact);
}

}  // namespace qlsbench::glpk
