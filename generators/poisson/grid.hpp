#pragma once

#include <string>

namespace qlsbench::poisson {

/// Lagrange elements of one degree on [−1, 1]^dim, halved `refinements` times along every axis.
struct Grid {
  int dim;
  int degree;
  int refinements;
  /// Whether the unknowns are numbered along the axes, the first fastest, or else cell by cell.
  bool lexicographic = false;

  // These are doubles because a grid past the limits may overflow any integer.

  /// With those on the boundary.
  [[nodiscard]] double unknowns() const;
  /// The pairs of unknowns that share a cell: a bound on the matrix's nonzeros.
  [[nodiscard]] double couplings() const;
  /// The time to build and measure the system, relative to other grids.
  [[nodiscard]] double work() const;
  /// A bound on the size of A.mtx and b.mtx.
  [[nodiscard]] double file_bytes() const;

  /// Throws `Error` if the grid is too large to build.
  void check_size() const;

  /// "dim3-degree2-refinements4", and "-lexicographic" after it if the grid is.
  [[nodiscard]] std::string name() const;
};

}  // namespace qlsbench::poisson
