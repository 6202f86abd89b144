#include "formats/plain_text/indexed_lines.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "formats/plain_text/triplets.hpp"
#include "text/diagnostic.hpp"

namespace qlsbench::formats::plain_text {
namespace {

/// `position(k)` is the row and the column of the value that ends the table's row k.
template <class Position>
NumberTable as_triplets(const NumberTable& table, bool is_complex, const Position& position) {
  NumberTable triplets{.file = table.file, .layout = {}, .width = 3, .lines = table.lines};
  for (std::size_t k = 0; k < table.height(); ++k) {
    const auto [row, column] = position(k);
    const std::complex<double> value = table.at(k, table.width - 1);
    triplets.real.insert(triplets.real.end(), {row, column, value.real()});
    if (is_complex) triplets.imaginary.insert(triplets.imaginary.end(), {0, 0, value.imag()});
  }
  return triplets;
}

}  // namespace

std::optional<Listing> bracketed_listing(const NumberTable& table, Purpose purpose) {
  if (table.width != 2 || !table.lead.empty() || table.pair_columns.empty() ||
      table.pair_columns[0] != 0) {
    return {};
  }
  // With complex values, it differs from two complex columns only by beginning at (0,0).
  const bool has_pairs = table.pair_columns.size() == 2;
  if (has_pairs && (purpose.rhs_length || table.height() <= 2 || table.at(0, 0) != 0.0)) return {};
  bool is_complex = has_pairs;
  for (std::size_t k = 0; k < table.height(); ++k) is_complex |= table.at(k, 1).imag() != 0;
  const NumberTable triplets = as_triplets(table, is_complex, [&](std::size_t k) {
    return std::pair(table.at(k, 0).real(), table.at(k, 0).imag());
  });
  if (why_not_triplets(triplets)) return {};
  purpose.symmetry = purpose.symmetry.value_or(Symmetry::general);
  return triplet_listing(triplets, purpose, KnownBy::writer);
}

std::optional<Listing> abaqus_listing(const NumberTable& table, Purpose purpose) {
  if (table.width != 5 || !table.lead.empty() || !table.imaginary.empty() || purpose.rhs_length) {
    return {};
  }
  using Unknown = std::pair<double, double>;
  const auto unknown = [&](std::size_t k, std::size_t column) {
    return Unknown(table.real_at(k, column), table.real_at(k, column + 1));
  };
  std::map<Unknown, double> indices;
  std::set<Unknown> on_diagonal;
  bool has_lower = false;
  bool has_upper = false;
  for (std::size_t k = 0; k < table.height(); ++k) {
    const Unknown row = unknown(k, 0);
    const Unknown column = unknown(k, 2);
    for (const auto& [node, freedom] : {row, column}) {
      // Abaqus's internal nodes are negative.
      if (node != std::floor(node) || !is_index(freedom) || freedom < 1) return {};
      indices[{node, freedom}] = 0;
    }
    // Abaqus lists an entry once.
    if (row == column && !on_diagonal.insert(row).second) return {};
    has_lower |= row > column;
    has_upper |= row < column;
  }
  // Only Lagrange multipliers lack a diagonal entry. A table that is not tall must show more.
  const bool is_tall = table.height() > table.width;
  if ((is_tall ? 2 : 1) * on_diagonal.size() < indices.size() || indices.size() < 2) return {};
  double count = 0;
  for (auto& [label, index] : indices) index = ++count;
  NumberTable triplets = as_triplets(table, false, [&](std::size_t k) {
    return std::pair(indices[unknown(k, 0)], indices[unknown(k, 2)]);
  });
  triplets.layout.stated = {.rows = std::ssize(indices), .columns = std::ssize(indices)};
  // Abaqus writes one triangle of a symmetric matrix, and the whole of any other.
  purpose.symmetry =
      purpose.symmetry.value_or(has_lower != has_upper ? Symmetry::symmetric : Symmetry::general);
  Listing listing = triplet_listing(triplets, purpose, KnownBy::writer);
  listing.reading = listing.symmetry == Symmetry::general ? "" : "one triangle of ";
  listing.reading += "Abaqus's matrix output, in the order of nodes and then degrees of freedom";
  if (!is_tall) {
    purpose.warn(listing.locate("read as Abaqus's five columns; if it is a table, give " +
                                spelled("input-format", "dense")));
  }
  return listing;
}

}  // namespace qlsbench::formats::plain_text
