#include "measure/survey.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <vector>

#include "qlsbench/error.hpp"

namespace qlsbench::measuring {
namespace {

/// Aᵢⱼ and conj(Aⱼᵢ) may differ by this much, relative to their size and to the largest entry.
constexpr double relative_round_off = 1e-12;
constexpr double absolute_round_off = 1e-14;

// Unlike the modulus, this cannot overflow.
template <class Scalar>
double largest_part(Scalar value) {
  return std::max(std::abs(std::real(value)), std::abs(std::imag(value)));
}

template <class Scalar>
bool is_hermitian(const Eigen::SparseMatrix<Scalar>& matrix, double largest) {
  const int* const starts = matrix.outerIndexPtr();
  const int* const rows = matrix.innerIndexPtr();
  const Scalar* const values = matrix.valuePtr();
  // Each column is asked for rising rows, so its search goes on where it stopped.
  std::vector<int> cursors(starts, starts + matrix.cols());
  for (int column = 0; column < matrix.cols(); ++column) {
    for (int k = starts[column]; k < starts[column + 1]; ++k) {
      const int end = starts[rows[k] + 1];
      int& cursor = cursors[rows[k]];
      while (cursor < end && rows[cursor] < column) ++cursor;
      const Scalar mirror = cursor < end && rows[cursor] == column ? values[cursor] : Scalar(0);
      if (largest_part(values[k] - Eigen::numext::conj(mirror)) >
          relative_round_off * largest_part(values[k]) + absolute_round_off * largest) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

template <class Scalar>
bool is_canonical(const Eigen::SparseMatrix<Scalar>& matrix) {
  if (!matrix.isCompressed()) return false;
  const int* const starts = matrix.outerIndexPtr();
  const int* const rows = matrix.innerIndexPtr();
  for (int column = 0; column < matrix.cols(); ++column) {
    for (int k = starts[column] + 1; k < starts[column + 1]; ++k) {
      if (rows[k - 1] >= rows[k]) return false;
    }
  }
  return true;
}

template <class Scalar>
Survey survey(const Eigen::SparseMatrix<Scalar>& matrix) {
  const int* const starts = matrix.outerIndexPtr();
  const int* const rows = matrix.innerIndexPtr();
  const Scalar* const values = matrix.valuePtr();
  std::int64_t nnz = 0;
  int sparsity = 0;
  double largest = 0;
  std::vector<int> in_row(matrix.rows());
  for (int column = 0; column < matrix.cols(); ++column) {
    int in_column = 0;
    for (int k = starts[column], end = starts[column + 1]; k < end; ++k) {
      if (values[k] == Scalar(0)) continue;
      if (!Eigen::numext::isfinite(values[k])) {
        throw Error(
            fmt::format("entry ({}, {}) of the matrix is not finite", rows[k] + 1, column + 1));
      }
      largest = std::max(largest, largest_part(values[k]));
      ++in_column;
      ++in_row[rows[k]];
    }
    nnz += in_column;
    sparsity = std::max(sparsity, in_column);
  }
  for (const int count : in_row) sparsity = std::max(sparsity, count);
  return {nnz, sparsity, largest, is_hermitian(matrix, largest)};
}

template bool is_canonical(const Eigen::SparseMatrix<double>&);
template bool is_canonical(const Eigen::SparseMatrix<std::complex<double>>&);
template Survey survey(const Eigen::SparseMatrix<double>&);
template Survey survey(const Eigen::SparseMatrix<std::complex<double>>&);

}  // namespace qlsbench::measuring
