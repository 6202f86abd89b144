#pragma once

#include <limits>
#include <optional>

#include "glpk_run.hpp"
#include "models/model.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::simplex {

using glpk::Keep, models::Model;

enum class Rhs {
  entering,  ///< the column that enters the basis
  primal,    ///< the right-hand side that gives the basic solution
};

/// Which iterations of a run become instances.
struct Selection {
  std::optional<double> max_kappa = {};  ///< `default_max_kappa` if not given
  int max_iterations = std::numeric_limits<int>::max();
  int max_kept = std::numeric_limits<int>::max();  ///< the first ones; the run itself goes on
  Rhs rhs = Rhs::entering;
  int every = 1;  ///< only multiples of this are looked at
};

/// max(10, (log₂ rows)²).
double default_max_kappa(int rows);

struct Extraction : RunResult {
  /// If only bases with κ = 1 were kept: the least κ of the first few that were not.
  std::optional<double> next_kappa = {};
};

/// Runs the simplex method and passes on, in order, each system whose κ is within the limit.
/// One whose measurement does not converge is passed on too, since it may be.
Extraction extract_systems(const Model& model, const Selection& selection, const Keep& keep);

/// The system of one iteration, whatever its κ; nothing if the run ends before it.
std::optional<RealSystem> replay_system(const Model& model, int iteration, Rhs rhs);

}  // namespace qlsbench::simplex
