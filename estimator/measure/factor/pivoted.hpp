#pragma once

#include <memory>

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"

namespace qlsbench::measuring {

/// The ways to factor with pivoting, from the cheapest to the most robust.
enum class Pivoting {
  sparing,  ///< by KLU or MUMPS, whichever is quicker
  strict,   ///< by MUMPS, with pivots near the largest of their columns
  partial,  ///< by KLU, with the largest, in an order that allows for any choice
};

/// The block must outlive the result.
std::unique_ptr<Factors> pivoted_factors(const Block& block, Pivoting pivoting);

}  // namespace qlsbench::measuring
