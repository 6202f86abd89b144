#pragma once

#include <glpk.h>

#include <optional>
#include <string>

#include "models/model.hpp"

namespace qlsbench::simplex {

/// Why the basis at which GLPK stopped is no optimum of `model`, if so. GLPK's own tolerances are
/// absolute for the rows and relative to the largest cost; these go by each row and column.
std::optional<std::string> why_not_optimal(const models::Model& model, glp_prob* solved);

}  // namespace qlsbench::simplex
