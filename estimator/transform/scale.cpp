#include "measure/entries.hpp"

#include <algorithm>
#include <cmath>

#include "qlsbench/error.hpp"

namespace qlsbench::measuring {
namespace {

using Eigen::Index;
using Eigen::VectorXd;

/// The test `keep(row, column, value)` of `drop_small_entries`.
template <class Matrix>
auto is_large_in(const Matrix& matrix, double threshold) {
  VectorXd in_row = VectorXd::Zero(matrix.rows());
  VectorXd in_column = VectorXd::Zero(matrix.cols());
  for_each_entry(matrix, [&](Index row, Index column, auto value) {
    const double size = std::abs(value);
    in_row[row] = std::max(in_row[row], size);
    in_column[column] = std::max(in_column[column], size);
  });
  return [in_row = std::move(in_row), in_column = std::move(in_column), threshold](
             Index row, Index column, auto value) {
    return std::abs(value) > threshold * std::min(in_row[row], in_column[column]);
  };
}

template <class Matrix>
std::int64_t sparsity_of_large(const Matrix& matrix, double threshold) {
  const auto is_large = is_large_in(matrix, threshold);
  Eigen::VectorXi counts = Eigen::VectorXi::Zero(matrix.rows() + matrix.cols());
  for_each_entry(matrix, [&](Index row, Index column, auto value) {
    if (!is_large(row, column, value)) return;
    ++counts[row];
    ++counts[matrix.rows() + column];
  });
  return counts.maxCoeff();
}

/// A row's norm is `largest` × `rest`, a product that may overflow.
struct RowNorms {
  VectorXd largest;
  VectorXd rest;

  template <class Matrix>
  explicit RowNorms(const Matrix& matrix) : largest(VectorXd::Zero(matrix.rows())), rest(largest) {
    for_each_entry(matrix, [&](Index row, Index /*column*/, auto value) {
      largest[row] =
          std::max({largest[row], std::abs(std::real(value)), std::abs(std::imag(value))});
    });
    for_each_entry(matrix, [&](Index row, Index /*column*/, auto value) {
      rest[row] += std::norm(value / largest[row]);
    });
    rest = rest.cwiseSqrt();
  }

  template <class Scalar>
  void divide(Index row, Scalar& value) const {
    if (largest[row] > 0) value = value / largest[row] / rest[row];
  }

  template <class Scalar>
  void divide(Eigen::VectorX<Scalar>& rhs) const {
    for (Index row = 0; row < rhs.size(); ++row) divide(row, rhs[row]);
    if (!rhs.allFinite()) throw Error("with the rows scaled, b is too large for a double");
  }
};

}  // namespace

void drop_small_entries(System& system, double threshold) {
  std::visit([&](auto& typed) { typed.matrix.prune(is_large_in(typed.matrix, threshold)); },
             system);
}

std::int64_t sparsity_without_small_entries(const System& system, double threshold) {
  return std::visit([&](auto& typed) { return sparsity_of_large(typed.matrix, threshold); },
                    system);
}

VectorXd row_norms(const System& system) {
  const RowNorms norms = std::visit([](auto& typed) { return RowNorms(typed.matrix); }, system);
  return norms.largest.cwiseProduct(norms.rest);
}

void scale_rows(System& system, std::span<Eigen::VectorXcd> further_rhs) {
  const auto scale = [&](auto& typed) {
    auto& matrix = typed.matrix;
    matrix.makeCompressed();
    const RowNorms norms(matrix);
    for (Index k = 0; k < matrix.nonZeros(); ++k) {
      norms.divide(matrix.innerIndexPtr()[k], matrix.valuePtr()[k]);
    }
    norms.divide(typed.rhs);
    for (Eigen::VectorXcd& rhs : further_rhs) norms.divide(rhs);
  };
  std::visit(scale, system);
}

}  // namespace qlsbench::measuring
