#pragma once

#include <span>
#include <vector>

namespace qlsbench::measuring {

/// Where a square matrix has entries, in compressed columns.
struct Pattern {
  std::span<const int> starts;
  std::span<const int> rows;

  [[nodiscard]] int order() const { return static_cast<int>(starts.size()) - 1; }
};

/// An order in which to eliminate, and the Cholesky factor that it gives the pattern of A + Aᵀ.
struct Ordering {
  std::vector<int> pivots;  ///< the column that is eliminated at each step
  double flops = 0;
  double entries = 0;
  bool is_final = false;  ///< whether nested dissection has had its turn
};

// Both may throw `std::bad_alloc`.

/// By AMD: quick, and the best there is for bands, trees and small matrices.
Ordering minimum_degree(Pattern pattern);

/// The pivots by Scotch, which suit large meshes. They are the same on every run.
std::vector<int> nested_dissection(Pattern pattern);

/// Roughly how long those take, in nanoseconds.
double minimum_degree_time(Pattern pattern);
double nested_dissection_time(Pattern pattern);

}  // namespace qlsbench::measuring
