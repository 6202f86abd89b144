#pragma once

#include <glpk.h>

namespace qlsbench::glpk {

/// GLPK's simplex method in rational arithmetic, from the problem's basis, with `glp_exact`'s
/// result. It throws `Aborted` after `most_work` products of small fractions, or their like. Work
/// is counted, not timed, so the outcome is the same on every machine.
int exact_simplex(glp_prob* problem, const glp_smcp& settings, double most_work);

}  // namespace qlsbench::glpk
