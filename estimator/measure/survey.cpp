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

/// Up to this ‖A − Aᴴ‖₁ over the largest entry, either triangle may stand for the matrix.
constexpr double negligible_asymmetry = 4e-15;

template <class Scalar>
Symmetry symmetry_of(const Eigen::SparseMatrix<Scalar>& matrix, double largest) {
  Vector differences;  // in each column, once there is one
  const bool hermitian = all_mirrored(
      pattern_of(matrix), matrix.valuePtr(), [&](int row, int column, Scalar entry, Scalar mirror) {
        const double difference = largest_part(entry - Eigen::numext::conj(mirror));
        if (difference == 0) return true;
        if (difference > relative_round_off * largest_part(entry) + absolute_round_off * largest)
          return false;
        if (differences.size() == 0) differences.setZero(matrix.cols());
        differences[column] += difference;
        if (mirror == Scalar(0)) differences[row] += difference;
        return true;
      });
  if (!hermitian) return Symmetry::absent;
  if (differences.size() == 0) return Symmetry::exact;
  return differences.maxCoeff() <= negligible_asymmetry * largest ? Symmetry::exact
                                                                  : Symmetry::near;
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
Eigen::SparseMatrix<Scalar> canonical(const Eigen::SparseMatrix<Scalar>& matrix) {
  std::vector<Eigen::Triplet<Scalar>> entries;
  entries.reserve(matrix.nonZeros());
  for (int column = 0; column < matrix.cols(); ++column) {
    for (typename Eigen::SparseMatrix<Scalar>::InnerIterator it(matrix, column); it; ++it) {
      entries.emplace_back(it.index(), column, it.value());
    }
  }
  Eigen::SparseMatrix<Scalar> sorted(matrix.rows(), matrix.cols());
  sorted.setFromTriplets(entries.begin(), entries.end());
  return sorted;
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
  return {nnz, sparsity, largest, symmetry_of(matrix, largest)};
}

template bool is_canonical(const Eigen::SparseMatrix<double>&);
template bool is_canonical(const Eigen::SparseMatrix<std::complex<double>>&);
template Eigen::SparseMatrix<double> canonical(const Eigen::SparseMatrix<double>&);
template Eigen::SparseMatrix<std::complex<double>> canonical(
    const Eigen::SparseMatrix<std::complex<double>>&);
template Survey survey(const Eigen::SparseMatrix<double>&);
template Survey survey(const Eigen::SparseMatrix<std::complex<double>>&);

}  // namespace qlsbench::measuring
