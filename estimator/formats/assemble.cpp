#include "formats/assemble.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <type_traits>

#include "formats/compress.hpp"
#include "text/byte_source.hpp"

namespace qlsbench::matrix_market {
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
  if (!Eigen::numext::isfinite(sum)) {
    listing.fail_at(position, "the sum of the repeated entries is not finite");
  }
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
    listing.fail_at({at.column, at.row},
                    fmt::format("{} the banner '{}'", what,
                                describe(listing.header.layout, listing.field, listing.symmetry)));
  }
}

/// The listed entries, and the mirror images of those for which `needs_mirror(row, column)` holds.
template <class Scalar, class NeedsMirror>
void compress_listing(Eigen::SparseMatrix<Scalar>& matrix, const Listing& listing,
                      const NeedsMirror& needs_mirror) {
  compress(matrix, listing.header.rows, listing.header.columns, [&](const auto& add) {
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

/// b may be a column or a row. SuiteSparse's NAME_b.mtx may have several columns.
void check_rhs_shape(const Listing& rhs, int n, const Warn& warn) {
  const int rows = rhs.header.rows;
  const int columns = rhs.header.columns;
  if (std::min(rows, columns) == 1) {
    if (std::max(rows, columns) == n) return;
    throw Error(
        rhs.locate(fmt::format("the right-hand side has length {}, but the matrix has {} rows",
                               std::max(rows, columns), n)));
  }
  if (rows != n || rhs.symmetry != Symmetry::general ||
      !uncompressed_name(rhs.file).string().ends_with("_b.mtx")) {
    throw Error(rhs.locate(fmt::format(
        "the right-hand side is a {} x {} matrix, not a vector of length {}", rows, columns, n)));
  }
  warn(rhs.locate(fmt::format("taking the first of {} right-hand sides", columns)));
}

template <class Scalar>
void fill_rhs(Eigen::VectorX<Scalar>& rhs, const Listing& listing) {
  const bool is_row = listing.header.rows == 1;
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
  system.rhs.setOnes(matrix.header.rows);
  if (rhs) fill_rhs(system.rhs, *rhs);
  return result;
}

}  // namespace

System assemble(const Listing& matrix, const std::optional<Listing>& rhs, bool rectangular,
                const Warn& warn) {
  const int rows = matrix.header.rows;
  const int columns = matrix.header.columns;
  if (rows != columns && !rectangular) {
    throw Error(matrix.locate(fmt::format(
        "the matrix is {} x {}, which is not square{}", rows, columns,
        std::min(rows, columns) == 1 ? "; if this vector is b, give it with --rhs"
                                     : "; --pseudo-inverse takes it as a least-squares problem")));
  }
  if (rhs) check_rhs_shape(*rhs, rows, warn);
  if (matrix.field == Field::complex || (rhs && rhs->field == Field::complex)) {
    return assemble_as<std::complex<double>>(matrix, rhs);
  }
  return assemble_as<double>(matrix, rhs);
}

}  // namespace qlsbench::matrix_market
