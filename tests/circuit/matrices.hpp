#pragma once

#include <Eigen/Dense>
#include <random>

#include "qlsbench/system.hpp"

namespace qlsbench::test {

using Sparse = Eigen::SparseMatrix<double>;

inline Sparse identity(Eigen::Index n) {
  Sparse one(n, n);
  one.setIdentity();
  return one;
}

inline Sparse kron(const Sparse& a, const Sparse& b) {
  std::vector<Eigen::Triplet<double>> entries;
  for (int j = 0; j < a.cols(); ++j) {
    for (Sparse::InnerIterator x(a, j); x; ++x) {
      for (int l = 0; l < b.cols(); ++l) {
        for (Sparse::InnerIterator y(b, l); y; ++y) {
          entries.emplace_back(x.row() * b.rows() + y.row(), j * b.cols() + l,
                               x.value() * y.value());
        }
      }
    }
  }
  Sparse product(a.rows() * b.rows(), a.cols() * b.cols());
  product.setFromTriplets(entries.begin(), entries.end());
  return product;
}

/// The stencil (−1, 2, −1) along each axis of a cube.
inline Sparse laplacian(int points, int dimensions, bool periodic = false) {
  Sparse line = 2 * identity(points);
  for (int i = 0; i < (periodic ? points : points - 1); ++i) {
    line.coeffRef(i, (i + 1) % points) -= 1;
    line.coeffRef((i + 1) % points, i) -= 1;
  }
  Sparse sum = line;
  for (int axis = 1; axis < dimensions; ++axis) {
    sum = Sparse(kron(identity(points), sum) + kron(line, identity(sum.rows())));
  }
  return sum;
}

inline RealSystem with_ones(const Sparse& a) {
  return {a, Eigen::VectorXd::Ones(a.rows())};
}

/// About `per_column` entries in each column, beside a strong diagonal.
inline RealSystem random_system(int n, int per_column, unsigned seed) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> value(-1, 1);
  std::vector<Eigen::Triplet<double>> entries;
  Eigen::VectorXd b(n);
  for (int j = 0; j < n; ++j) {
    entries.emplace_back(j, j, per_column + 1 + value(random));
    for (int k = 0; k < per_column; ++k) {
      const auto i = static_cast<int>(random() % n);
      entries.emplace_back(i, j, value(random));
    }
    b[j] = value(random);
  }
  Sparse a(n, n);
  a.setFromTriplets(entries.begin(), entries.end());
  return {a, b};
}

}  // namespace qlsbench::test
