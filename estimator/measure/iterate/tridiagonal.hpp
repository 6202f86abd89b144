#pragma once

#include <vector>

namespace qlsbench::measuring {

/// The coefficients of k Lanczos steps: a symmetric tridiagonal matrix T, and the residual's norm.
struct Tridiagonal {
  std::vector<double> alpha;  ///< the diagonal
  std::vector<double> beta;   ///< the k − 1 entries beside it, then the norm of the residual

  [[nodiscard]] double highest_eigenvalue() const;
  [[nodiscard]] double lowest_eigenvalue() const;

  /// For μ outside T's spectrum: whether an eigenvector with its eigenvalue at μ or further out
  /// must have a squared overlap under `weight` with the start vector.
  [[nodiscard]] bool limits_weight(double mu, double weight) const;
};

}  // namespace qlsbench::measuring
