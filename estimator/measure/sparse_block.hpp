#pragma once

#include "measure/block.hpp"

namespace qlsbench::measuring {

/// Adds a block to the totals, through factors or by products alone, whichever is cheaper.
/// Throws `Error` if only factors would do and they do not fit in memory.
/// `bound` is at least its σmax.
Outcome measure_sparse_block(const Block& block, double bound, Totals& totals);

}  // namespace qlsbench::measuring
