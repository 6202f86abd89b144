#pragma once

#include <optional>

#include "measure/options.hpp"
#include "qlsbench/error.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::measuring {

/// Warns of what most likely makes a system singular, ill-conditioned or denser than it is meant
/// to be, with the flag that helps. `row_sums` is `vanishing_row_sums` before any scaling.
void diagnose(const System& system, const Finding& finding, const MeasureOptions& options,
              const std::optional<double>& row_sums, const Warn& warn);

}  // namespace qlsbench::measuring
