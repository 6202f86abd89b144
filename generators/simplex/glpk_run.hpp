#pragma once

#include <functional>
#include <optional>
#include <span>

#include "basis.hpp"
#include "glpk/run_result.hpp"
#include "models/model.hpp"

namespace qlsbench::simplex {

using glpk::RunResult, glpk::RunStatus, models::Model;

/// y ← (BBᵀ)⁻¹y, with no promise of accuracy.
using SolveGram = std::function<void(std::span<double> y)>;

/// An iteration that is about to change the basis.
struct Iteration {
  int number;  ///< how many came before it
  const Basis& basis;
  int entering;
  std::optional<int> position;  ///< of the leaving variable; none for a bound flip
  const SolveGram& solve_gram;
};

using Observer = std::function<void(const Iteration&)>;

/// One run of GLPK's primal simplex with its default settings, from the standard basis, without
/// presolve or scaling. `observe`, if given, does not change its path.
///
/// Its verdict is checked. If that does not hold, or the run breaks down or is stuck, further runs
/// that are not observed find the status and the objective. `failed` means that they could not.
///
/// Exceptions from `observe` pass through, and `Error` is thrown if the bases observed do not lead
/// to GLPK's last. Any thread may call this; they take turns if GLPK needs them to. This one's GLPK
/// environment is freed at the end.
RunResult run_simplex(const Model& model, int max_iterations, const Observer& observe = {});

/// Shows the first iterations of that run, and seeks no verdict.
void replay_simplex(const Model& model, int iterations, const Observer& observe);

}  // namespace qlsbench::simplex
