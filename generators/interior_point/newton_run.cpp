#include "newton_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "duality_gap.hpp"
#include "glpk/environment.hpp"
#include "glpk/feasibility.hpp"
#include "glpk/verdict.hpp"
#include "newton_hooks.hpp"
#include "os/memory.hpp"
#include "text/numbers.hpp"

namespace qlsbench::interior_point {
namespace {

double available_memory() {
  return std::min(free_memory(), free_address_space());
}

/// GLPK needs less than this for any model within the limit. It grows the pattern of A D Aᵀ without
/// counting it first, so only a limit on its memory can stop it in time.
double bytes_within_limit(const Model& model, const Limits& limits) {
  return 1e7 + 2500.0 * (model.rows() + model.columns()) +
         500 * static_cast<double>(model.entries.size()) +
         40 * static_cast<double>(limits.max_entries);
}

Stop too_many_entries(const std::string& count, const Limits& limits) {
  return {RunStatus::too_large,
          fmt::format("A D A' is too large: its Cholesky factor has {} entries, and --max-entries "
                      "is {}",
                      count, format_count(limits.max_entries))};
}

Stop too_little_memory() {
  return {RunStatus::too_large, "A D A' is too large: with its factor it would not fit in memory"};
}

void require_room(std::int64_t entries, const Limits& limits) {
  constexpr double bytes_per_entry = 100;  // GLPK's factor, our copy of A D Aᵀ, and measuring
  if (entries > limits.max_entries) throw too_many_entries(format_count(entries), limits);
  if (bytes_per_entry * static_cast<double>(entries) > available_memory())
    throw too_little_memory();
}

Stop end_of(int code, const Model& model, glp_prob* problem) {
  switch (code) {
    case 0:
      break;
    case GLP_EITLIM:
      return {RunStatus::iteration_limit};
    case GLP_ENOCVG:
      return {RunStatus::stalled, "it does not converge"};
    case GLP_EINSTAB:
      return {RunStatus::unstable, "it cannot solve the last system accurately"};
    default:
      return {RunStatus::failed, "its interior-point method needs a constraint and a variable"};
  }
  if (glp_ipt_status(problem) != GLP_OPT) {
    return {RunStatus::diverged,
            "it diverges, as it does if a model is infeasible, unbounded or badly scaled; "
            "qlsbench-simplex tells which"};
  }
  if (const auto reason = why_not_optimal(model, problem)) {
    return {RunStatus::inaccurate, "it calls its last point optimal, but " + *reason};
  }
  return {RunStatus::optimal};
}

/// The duality gap cannot tell an error in small units from none, and the simplex method can.
std::optional<std::string> simplex_objection(const Model& model, double objective) {
  const glpk::Verdict verdict = glpk::settle(model, {}, 100'000);
  if (verdict.status == RunStatus::failed) return {};
  if (verdict.status != RunStatus::optimal) {
    return fmt::format("the model is {}", to_string(verdict.status));
  }
  const double terms = std::max(verdict.certificate.objective.size, std::abs(verdict.objective));
  // GLPK aims at an absolute error if the objective is small, and never reaches terms that are 0.
  double allowed = glpk::tolerance * (1 + terms);
  if (terms > 0) allowed = std::min(allowed, 1e-4 * terms);
  if (std::abs(objective - verdict.objective) <= allowed) return {};
  return fmt::format("the optimum is {:.10g}, not {:.10g}", verdict.objective, objective);
}

RunResult run_newton(const Model& model, const Limits& limits, const Observer& observe) {
  RunResult result;
  const NewtonListener listener{
      .on_pattern = [&](std::int64_t entries) { require_room(entries, limits); },
      .on_iteration =
          [&](int iteration) {
            if (iteration > limits.max_iterations) throw Stop{RunStatus::iteration_limit};
          },
      .on_system =
          [&](int iteration, const RealSystem& system) {
            if (!system.matrix.coeffs().allFinite() || !system.rhs.allFinite()) {
              throw Stop{RunStatus::unstable, "the next system overflows"};
            }
            observe(iteration, system);
            result.iterations = iteration;
          }};

  glpk::Environment environment;
  const double wanted = bytes_within_limit(model, limits);
  const double allowed = std::min(wanted, available_memory());
  Stop end{RunStatus::failed};
  try {
    glp_mem_limit(static_cast<int>(std::max(allowed, 0.0) / (1 << 20)) + 1);
    glp_prob* problem = glpk::load(model);
    glp_iptcp settings;
    glp_init_iptcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    int code = 0;
    listen(listener, [&] { code = glp_interior(problem, &settings); });
    end = end_of(code, model, problem);
    if (end.status == RunStatus::optimal) result.objective = glp_ipt_obj_val(problem);
  } catch (const Stop& stop) {
    end = stop;
  } catch (const glpk::Aborted&) {
    end.reason = environment.error_message();
    if (end.reason.ends_with("limit exceeded") && allowed == wanted) {
      end = too_many_entries("over " + format_count(limits.max_entries), limits);
    } else if (end.reason.ends_with("limit exceeded") || end.reason.ends_with("memory available")) {
      end = too_little_memory();
    }
  }
  result.status = end.status;
  result.failure = end.reason;
  return result;
}

}  // namespace

RunResult run_interior_point(const Model& model, const Limits& limits, const Observer& observe) {
  if (glpk::has_empty_bounds(model)) return {RunStatus::infeasible};
  RunResult result = run_newton(model, limits, observe);
  if (!result.objective) return result;
  const auto objection = simplex_objection(model, *result.objective);
  if (!objection) return result;
  return {RunStatus::inaccurate,
          {},
          result.iterations,
          "it calls its last point optimal, but " + *objection};
}

}  // namespace qlsbench::interior_point
