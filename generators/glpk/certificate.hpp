#pragma once

#include <glpk.h>

#include <string>

#include "glpk/feasibility.hpp"
#include "glpk/run_result.hpp"
#include "models/model.hpp"

namespace qlsbench::glpk {

/// How well a basis proves a verdict.
struct Certificate {
  bool holds = false;
  bool nearly_optimal = false;  ///< in a scaled run, within the 1e-7 that solvers commonly allow
  Sum objective = {};           ///< at the basic solution
  std::string fault = {};       ///< why it does not hold
};

/// Checks `optimal`, `infeasible` or `unbounded` at the basis where GLPK said so. GLPK's own
/// tolerances depend on the units of the rows, columns and costs, and these do not.
Certificate check_verdict(const models::Model& model, glp_prob* problem, RunStatus verdict,
                          bool scaled);

}  // namespace qlsbench::glpk
