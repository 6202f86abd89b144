// Text without a banner: Matrix Market that has lost it, triplets, or a table.
#include <fmt/format.h>

#include <algorithm>

#include "formats/file_names.hpp"
#include "formats/matrix_market/parse.hpp"
#include "formats/plain_text/dense.hpp"
#include "formats/plain_text/triplets.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace plain_text {
namespace {

/// Whether a file that parses as Matrix Market could not as well be a plain table.
bool is_surely_matrix_market(const matrix_market::ParsedFile& parsed, const Purpose& purpose) {
  const Listing& listing = parsed.listing;
  if (purpose.rhs_length) {
    // The first number of a plain vector can happen to count the others.
    const bool is_row = listing.rows == 1 && listing.columns == purpose.rhs_length;
    if (is_row || listing.columns == 1) return is_row || listing.rows == purpose.rhs_length;
    return parsed.header.entries > 2 || is_suitesparse_rhs(listing.file);
  }
  const bool is_three_by_three = parsed.header.entries == 2 && parsed.header.indices == 2 &&
                                 parsed.field == matrix_market::Field::real;
  return !is_three_by_three || (listing.rows == listing.columns && !parsed.counts_from_zero &&
                                (purpose.symmetry || !listing.lists_one_triangle()));
}

std::optional<matrix_market::ParsedFile> try_matrix_market(const Input& input) try {
  return matrix_market::parse_file({input.peek(), input.name()});
} catch (const Error&) {
  return {};
}

/// As b, triplets all lie in one column.
bool is_sparse_column(const NumberTable& table) {
  const std::size_t first = table.height() > 1 ? 1 : 0;
  for (std::size_t k = 0; k < table.height(); ++k) {
    if (table.real_at(k, 1) > 1 || (k > first && table.real_at(k, 1) != table.real_at(first, 1))) {
      return false;
    }
  }
  return table.height() == 1 || table.real_at(0, 0) != table.real_at(1, 0);
}

/// For a table that can be triplets.
bool is_meant_as_triplets(const NumberTable& table, const Purpose& purpose) {
  if (names_indices(table)) return true;
  if (purpose.rhs_length) {
    const bool is_row = table.height() == 1 && std::ssize(table.real) == *purpose.rhs_length;
    return !is_row && is_sparse_column(table);
  }
  if (!is_square_table(table)) return true;
  if (triplets_leave_a_gap(table)) return false;
  if (table.height() != table.width || !table.lead.empty()) return true;
  throw Error(table.locate(
      table.lines[0], fmt::format("this could be a {0} x {0} matrix or {0} triplets; say which "
                                  "with --input-format dense or --input-format triplets",
                                  table.width)));
}

bool recognises(const Input& input) {
  const std::string_view start = trim(input.head());
  const bool is_markup = start.starts_with("<!") || start.starts_with("<?") ||
                         start.starts_with("<html") || start.starts_with('{');
  return input.is_text() && !is_markup &&
         (find_layout({input.peek(), input.name()}) || try_matrix_market(input));
}

Arrays open_any(const Input& input, const Purpose& purpose) {
  if (auto parsed = try_matrix_market(input); parsed && is_surely_matrix_market(*parsed, purpose)) {
    return {array_of(matrix_market::finish(std::move(*parsed), purpose))};
  }
  const NumberTable table = read_number_table(input, purpose.warn);
  const auto reason = why_not_triplets(table);
  if (!reason && is_meant_as_triplets(table, purpose)) {
    return {array_of(triplet_listing(table, purpose, false))};
  }
  if (reason && names_indices(table)) {
    throw Error(fmt::format("{}: the header names triplets, but {}", input.name(), *reason));
  }
  Listing listing = dense_listing(table, purpose);
  if (reason && !purpose.rhs_length && table.width >= 3 && table.width <= 4 &&
      listing.rows > listing.columns) {
    listing.shape_hint = "it is not triplets, as " + *reason;
    // A fault among triplets would otherwise turn them into a least-squares problem unnoticed.
    if (purpose.rectangular) {
      purpose.warn(listing.locate("read as a dense table; " + listing.shape_hint));
    }
  }
  return {array_of(std::move(listing))};
}

}  // namespace
}  // namespace plain_text

extern const Format text_format{"", "", false, plain_text::recognises, plain_text::open_any};

}  // namespace qlsbench::formats
