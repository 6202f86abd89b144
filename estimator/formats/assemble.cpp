#include "formats/assemble.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <type_traits>

#include "formats/compress.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::formats {
namespace {

/// How far two numbers that should be equal may differ, relative to their size and to the largest
/// entry.
constexpr double relative_round_off = 1e-12;
constexpr double absolute_round_off = 1e-14;

template <class Scalar>
Scalar value_of(const Listing& listing, std::size_t entry) {
  if constexpr (std::is_same_v<Scalar, double>) {
    return listing.real[entry];
  } else {
    return {listing.real[entry], listing.imaginary.empty() ? 0 : listing.imaginary[entry]};
  }
}

template <class Scalar>
Scalar mirrored(Scalar value, Symmetry symmetry) {
  if (symmetry == Symmetry::skew_symmetric) return -value;
  return symmetry == Symmetry::hermitian ? Eigen::numext::conj(value) : value;
}

template <class Scalar>
void check_sum(Scalar sum, const Listing& listing, Listing::Position position) {
  if (Eigen::numext::isfinite(sum)) return;
  for (std::size_t k = 0; k < listing.positions.size(); ++k) {
    if (Eigen::numext::isfinite(value_of<Scalar>(listing, k))) continue;
    const Listing::Position at = listing.positions[k];
    listing.fail_at(
        at, fmt::format("the value in row {}, column {} is not finite", at.row + 1, at.column + 1));
  }
  listing.fail_at(position, "the sum of the repeated entries is not finite");
}

template <class Scalar>
const Scalar* find_stored(const Eigen::SparseMatrix<Scalar>& matrix, int row, int column) {
  const int* const rows = matrix.innerIndexPtr();
  const int* const end = rows + matrix.outerIndexPtr()[column + 1];
  const int* const found = std::lower_bound(rows + matrix.outerIndexPtr()[column], end, row);
  return found != end && *found == row ? matrix.valuePtr() + (found - rows) : nullptr;
}

/// Where an entry and its mirror image are both stored they must agree, which on the diagonal is a
/// condition on one number.
template <class Scalar>
void check_symmetry(const Eigen::SparseMatrix<Scalar>& matrix, const Listing& listing,
                    bool only_diagonal) {
  double largest = 0;
  for (const Scalar& value : matrix.coeffs()) largest = std::max(largest, std::abs(value));
  for (const Listing::Position at : listing.positions) {
    if (only_diagonal && at.row != at.column) continue;
    const Scalar image = mirrored(matrix.coeff(at.row, at.column), listing.symmetry);
    const Scalar* const other = find_stored(matrix, at.column, at.row);
    if (other == nullptr || std::abs(*other - image) <= relative_round_off * std::abs(image) +
                                                            absolute_round_off * largest) {
      continue;
    }
    const std::string what =
        at.row == at.column ? fmt::format("the diagonal entry ({0}, {0}) contradicts", at.row + 1)
                            : fmt::format("entries ({0}, {1}) and ({1}, {0}) contradict",
                                          at.column + 1, at.row + 1);
    listing.fail_at({at.column, at.row}, fmt::format("{} {}", what, listing.symmetry_source));
  }
}

/// The listed entries, and the mirror images of those for which `needs_mirror(row, column)` holds.
template <class Scalar, class NeedsMirror>
void compress_listing(Eigen::SparseMatrix<Scalar>& matrix, const Listing& listing,
                      const NeedsMirror& needs_mirror) {
  compress(matrix, listing.rows, listing.columns, [&](const auto& add) {
    for (std::size_t k = 0; k < listing.positions.size(); ++k) {
      const auto [row, column] = listing.positions[k];
      const auto value = value_of<Scalar>(listing, k);
      add(row, column, value);
      if (needs_mirror(row, column)) add(column, row, mirrored(value, listing.symmetry));
    }
  });
  if (matrix.coeffs().isFinite().all()) return;
  for (const Listing::Position at : listing.positions) {
    check_sum(matrix.coeff(at.row, at.column), listing, at);
  }
}

template <class Scalar>
void fill_matrix(Eigen::SparseMatrix<Scalar>& matrix, const Listing& listing) {
  const bool has_symmetry = listing.symmetry != Symmetry::general;
  const bool is_one_triangle =
      has_symmetry && !(listing.lists_lower_triangle() && listing.lists_upper_triangle());
  compress_listing(matrix, listing,
                   [&](int row, int column) { return is_one_triangle && row != column; });
  if (has_symmetry) check_symmetry(matrix, listing, is_one_triangle);
  if (has_symmetry && !is_one_triangle) {
    Eigen::SparseMatrix<Scalar> listed;
    listed.swap(matrix);
    compress_listing(matrix, listing, [&](int row, int column) {
      return find_stored(listed, column, row) == nullptr;
    });
  }
  matrix.prune([](auto, auto, const Scalar& value) { return value != Scalar(0); });
}

template <class Scalar>
void fill_rhs(Eigen::VectorX<Scalar>& rhs, const Listing& listing) {
  if (listing.symmetry != Symmetry::general) {
    Eigen::SparseMatrix<Scalar> columns;
    fill_matrix(columns, listing);
    rhs = columns.col(0);
    return;
  }
  const bool is_row = listing.rows != rhs.size();
  rhs.setZero();
  for (std::size_t k = 0; k < listing.positions.size(); ++k) {
    const auto [row, column] = listing.positions[k];
    if (!is_row && column > 0) continue;
    Scalar& sum = rhs[is_row ? column : row];
    sum += value_of<Scalar>(listing, k);
    check_sum(sum, listing, {row, column});
  }
}

// Eigen's sparse matrices cannot be moved, so the system is built where it will stay.
template <class Scalar>
System assemble_as(const Listing& matrix, const std::optional<Listing>& rhs) {
  System result(std::in_place_type<LinearSystem<Scalar>>);
  auto& system = std::get<LinearSystem<Scalar>>(result);
  fill_matrix(system.matrix, matrix);
  system.rhs.setOnes(matrix.rows);
  if (rhs) fill_rhs(system.rhs, *rhs);
  return result;
}

}  // namespace

System assemble(const Listing& matrix, const std::optional<Listing>& rhs) {
  if (matrix.is_complex || (rhs && rhs->is_complex)) {
    return assemble_as<std::complex<double>>(matrix, rhs);
  }
  return assemble_as<double>(matrix, rhs);
}

std::vector<Eigen::VectorXcd> later_columns(const Listing& rhs) {
  Eigen::SparseMatrix<std::complex<double>> all;
  fill_matrix(all, rhs);
  std::vector<Eigen::VectorXcd> columns;
  for (int column = 1; column < rhs.columns; ++column) columns.emplace_back(all.col(column));
  return columns;
}

}  // namespace qlsbench::formats
