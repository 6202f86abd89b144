#pragma once

#include <vector>

#include "measure/pattern.hpp"

namespace qlsbench::measuring {

/// The size of a Cholesky factor. LU factors in the same order have twice its flops and entries.
struct Fill {
  double order = 0;
  double flops = 0;
  double entries = 0;
};

/// An order in which to eliminate.
struct Ordering {
  std::vector<int> pivots;  ///< the column that is eliminated at each step
  Fill fill = {};           ///< for the pattern of A + Aᵀ
};

// Both may throw `std::bad_alloc`.

/// By AMD: quick, and the best there is for bands, trees and small matrices.
Ordering minimum_degree(Pattern pattern);

/// The pivots by Scotch, which suit large meshes. They are the same on every run.
std::vector<int> nested_dissection(Pattern pattern);

/// Roughly, in nanoseconds.
double nested_dissection_time(Pattern pattern);

}  // namespace qlsbench::measuring
