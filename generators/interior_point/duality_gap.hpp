#pragma once

#include <glpk.h>

#include <optional>
#include <string>

#include "models/model.hpp"

namespace qlsbench::interior_point {

/// Why the point at which GLPK stopped is no optimum of `model`, if so. GLPK's own tolerances go
/// by the norms of all costs and of all right-hand sides, which hide the small ones.
std::optional<std::string> why_not_optimal(const models::Model& model, glp_prob* solved);

}  // namespace qlsbench::interior_point
