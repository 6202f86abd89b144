#pragma once

#include <Eigen/SparseCore>
#include <cstdint>

#include "measure/block.hpp"

namespace qlsbench::measuring {

/// What can be read off a matrix's entries. Stored zeros do not count.
struct Survey {
  std::int64_t nnz = 0;
  std::int64_t sparsity = 0;
  double largest_part = 0;  ///< the largest real or imaginary part, in magnitude
  Symmetry symmetry = Symmetry::absent;
};

/// Whether the matrix is compressed, with the rows of each column in rising order.
template <class Scalar>
bool is_canonical(const Eigen::SparseMatrix<Scalar>& matrix);

/// The matrix in that form, with repeated entries summed.
template <class Scalar>
Eigen::SparseMatrix<Scalar> canonical(const Eigen::SparseMatrix<Scalar>& matrix);

/// For a square canonical matrix. Throws `Error` at an entry that is not finite.
template <class Scalar>
Survey survey(const Eigen::SparseMatrix<Scalar>& matrix);

}  // namespace qlsbench::measuring
