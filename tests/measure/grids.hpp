#pragma once

#include <Eigen/SparseCore>
#include <cmath>
#include <vector>

namespace qlsbench::test {

/// The sum, over the axes of a grid, of a tridiagonal matrix with constant diagonals. If `below` is
/// the conjugate of `above`, its eigenvalues are the sums of on + 2|above| cos(kπ/(side + 1)).
template <class Scalar>
Eigen::SparseMatrix<Scalar> grid(int side, int dimensions, Scalar below, Scalar on, Scalar above) {
  const int n = static_cast<int>(std::pow(side, dimensions));
  std::vector<Eigen::Triplet<Scalar>> entries;
  for (int i = 0; i < n; ++i) {
    for (int axis = 0, stride = 1; axis < dimensions; ++axis, stride *= side) {
      const int place = i / stride % side;
      entries.emplace_back(i, i, on);
      if (place > 0) entries.emplace_back(i, i - stride, below);
      if (place < side - 1) entries.emplace_back(i, i + stride, above);
    }
  }
  Eigen::SparseMatrix<Scalar> matrix(n, n);
  matrix.setFromTriplets(entries.begin(), entries.end());
  return matrix;
}

}  // namespace qlsbench::test
