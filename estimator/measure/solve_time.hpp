#pragma once

#include "measure/block.hpp"

namespace qlsbench::measuring {

/// The elapsed seconds of the quicker way to solve for the block's first b: by conjugate gradients,
/// or by factors and their order. Throws `Error` if neither works.
double seconds_to_solve_block(const Block& block);

}  // namespace qlsbench::measuring
