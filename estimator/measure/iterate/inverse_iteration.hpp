#pragma once

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"

namespace qlsbench::measuring {

/// Adds a block's σmin and solution to the totals, whose σmax must include the block's already.
/// It runs Lanczos on A⁻ᵀA⁻¹ and checks the solves against A itself, so poor factors give
/// `not_converged`, with the totals unchanged, and never a wrong number.
Outcome iterate_on_inverse(const Block& block, Factors& factors, Totals& totals);

}  // namespace qlsbench::measuring
