#pragma once

#include <glpk.h>

#include <string_view>
#include <vector>

#include "glpk/certificate.hpp"
#include "glpk/run_result.hpp"
#include "models/model.hpp"

namespace qlsbench::glpk {

/// How a run of the simplex method ended, and whether that is true of the model.
struct Verdict {
  RunStatus status = RunStatus::failed;
  double objective = 0;  ///< if `optimal`
  Certificate certificate = {};
  std::vector<int> basis = {};   ///< the last one, as `basis_of` gives it, if there is one
  std::string_view method = {};  ///< of a run by `settle`, as in "found with scaling"
};

/// Of a run that has returned `code`.
Verdict checked_verdict(const models::Model& model, glp_prob* problem, int code, bool scaled);

/// Runs the simplex method from that basis, or from the standard one if it is empty, in ever more
/// careful ways until a verdict holds. If none does, the result is `failed`. Each run has its own
/// `Environment`, so the caller must have none.
Verdict settle(const models::Model& model, std::vector<int> basis, int max_iterations);

}  // namespace qlsbench::glpk
