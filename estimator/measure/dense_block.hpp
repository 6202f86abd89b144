#pragma once

#include "measure/block.hpp"

namespace qlsbench::measuring {

inline constexpr int max_dense_size = 12;

/// Adds a block whose `size` is at most `max_dense_size` to the totals, by dense factorisations.
Outcome measure_dense_block(const Block& block, Totals& totals);

}  // namespace qlsbench::measuring
