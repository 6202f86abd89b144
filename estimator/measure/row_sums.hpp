#pragma once

#include <optional>

#include "qlsbench/system.hpp"

namespace qlsbench::measuring {

/// If every row sums to zero within the rounding of its entries, as their digits show it: the
/// greatest such sum, relative to the sum of the row's sizes.
std::optional<double> vanishing_row_sums(const System& system);

}  // namespace qlsbench::measuring
