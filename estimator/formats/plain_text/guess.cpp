// Text without a banner: Matrix Market that has lost it, triplets, or a table.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "formats/file_names.hpp"
#include "formats/matrix_market/parse.hpp"
#include "formats/plain_text/dense.hpp"
#include "formats/plain_text/indexed_lines.hpp"
#include "formats/plain_text/triplets.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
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
bool is_sparse_column(const NumberTable& table, int length) {
  if (table.height() == 1 && std::ssize(table.real) == length) return false;
  const std::size_t first = table.height() > 1 ? 1 : 0;
  for (std::size_t k = 0; k < table.height(); ++k) {
    if (table.real_at(k, 1) > 1 || (k > first && table.real_at(k, 1) != table.real_at(first, 1))) {
      return false;
    }
  }
  return table.height() == 1 || table.real_at(0, 0) != table.real_at(1, 0);
}

/// Whether a first line or a comment gives the table's own shape.
bool states_its_shape(const NumberTable& table) {
  const StatedSize& stated = table.layout.stated;
  const auto width = static_cast<std::int64_t>(table.width);
  return (stated.rows == std::ssize(table.lines) && stated.columns == width) ||
         table.lead == std::vector{static_cast<double>(table.height()), static_cast<double>(width)};
}

double largest_index(const NumberTable& table) {
  double largest = 0;
  for (std::size_t k = 0; k < table.height(); ++k) largest = std::max(largest, table.real_at(k, 0));
  return largest;
}

std::string settling(std::string_view format) {
  return fmt::format("if it is {}, give {}", format == "dense" ? "a table" : format,
                     spelled("input-format", format));
}

/// For a table that can be triplets and is to give A: why it is read as a table, if it is.
std::optional<std::string> why_meant_as_table(const NumberTable& table, const Purpose& purpose) {
  const StatedSize& stated = table.layout.stated;
  const bool is_square = is_square_table(table);
  if (table.lead.empty() && stated.has_shape() && !(is_square && states_its_shape(table))) {
    return states_its_shape(table) ? std::optional<std::string>("it has the stated shape")
                                   : std::nullopt;
  }
  auto doubt = why_implausible(table);
  if (is_square) {
    if (doubt) return doubt;
    if (triplets_leave_a_gap(table)) return "a row or column would be empty";
    if (table.height() != table.width || !table.lead.empty()) return {};
    throw Error(table.locate(
        table.lines[0],
        fmt::format("this could be a {0} x {0} matrix or {0} triplets; say which with {1} or {2}",
                    table.width, spelled("input-format", "dense"),
                    spelled("input-format", "triplets"))));
  }
  const bool has_size_line =
      !table.lead.empty() || table.real[2] == static_cast<double>(table.height() - 1);
  if (has_size_line || purpose.symmetry) return {};
  // Unassembled finite elements repeat their pairs, and a loop over all entries lists the zeros.
  // Both fill the diagonal, which a table of a few small whole numbers does only by chance.
  const bool fills_diagonal = triplets_fill_the_diagonal(table);
  if (doubt && (!fills_diagonal || largest_index(table) < 3)) return doubt;
  if (doubt || (purpose.rectangular && !fills_diagonal)) {
    purpose.warn(fmt::format("{}: read as triplets, as the first two columns could be indices; {}",
                             table.file, settling("dense")));
  }
  return {};
}

/// How many of a tall table's columns, or of a wide table's rows, could be indices.
std::size_t count_index_lines(const NumberTable& table) {
  const bool is_tall = table.height() > table.width;
  std::vector<bool> are_indices(std::min(table.height(), table.width), true);
  for (std::size_t k = 0; k < table.real.size(); ++k) {
    if (!is_index(table.at(0, k))) are_indices[is_tall ? k % table.width : k / table.width] = false;
  }
  return std::count(are_indices.begin(), are_indices.end(), true);
}

/// Whether two of three rows hold the same indices, without a gap.
bool has_triplets_as_columns(const NumberTable& table) {
  if (table.height() != 3 || table.width <= 4 || count_index_lines(table) < 2) return false;
  std::array<std::set<double>, 3> rows;
  for (std::size_t k = 0; k < table.real.size(); ++k) rows[k / table.width].insert(table.real[k]);
  const std::set<double>& middle = rows[1];
  return (middle == rows[0] || middle == rows[2]) && middle.size() > 2 && *middle.begin() <= 1 &&
         *middle.rbegin() - *middle.begin() + 1 == static_cast<double>(middle.size());
}

/// `reason` is why the table is not read as triplets.
Listing matrix_table(const NumberTable& table, const Purpose& purpose, const std::string& reason) {
  const bool is_stated = states_its_shape(table);
  if (!is_stated && has_numbers_as_labels(table)) {
    throw Error(table.locate(
        table.lines[0],
        "the first row and the first column count, as labels do; if they are labels, empty the "
        "corner cell, and if they belong to the matrix, give " +
            spelled("input-format", "dense")));
  }
  if (!is_stated && has_triplets_as_columns(table)) {
    throw Error(fmt::format(
        "{}: seems to be three lines of values and indices, as deal.II's print_as_numpy_arrays "
        "writes; use its print, or write a triplet on each line; {}",
        table.file, settling("dense")));
  }
  Listing listing = dense_listing(table, purpose);
  if (listing.rows == listing.columns || is_stated) return listing;
  listing.shape_is_guessed = count_index_lines(table) > 0;
  const bool is_like_triplets =
      table.width >= 3 && table.width <= 4 && listing.rows > listing.columns;
  if (is_like_triplets) {
    listing.shape_hint = "it is not triplets, as " + reason;
    if (!why_not_triplets(table)) listing.shape_hint += "; " + settling("triplets");
    // A fault among triplets would otherwise turn them into a least-squares problem unnoticed.
    if (purpose.rectangular) {
      purpose.warn(listing.locate("read as a dense table; " + listing.shape_hint));
    }
  }
  if (listing.shape_is_guessed && std::min(listing.rows, listing.columns) > 1) {
    listing.shape_hint += is_like_triplets ? "; " : "some of its numbers could be indices; ";
    listing.shape_hint += settling("dense");
  }
  return listing;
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
    parsed->listing.reading = "Matrix Market without a banner";
    if (parsed->header.indices > 0) {
      parsed->listing.reading = fmt::format("a size line and {} counted from {}",
                                            count_of(parsed->header.entries, "triplet"),
                                            parsed->counts_from_zero ? 0 : 1);
    }
    return {array_of(matrix_market::finish(std::move(*parsed), purpose))};
  }
  const NumberTable table = read_number_table(input, purpose.warn);
  for (const auto& read : {bracketed_listing, abaqus_listing}) {
    if (auto listing = read(table, purpose)) return {array_of(std::move(*listing))};
  }
  auto reason = why_not_triplets(table);
  if (names_indices(table)) {
    if (reason) {
      throw Error(fmt::format("{}: the header names triplets, but {}", input.name(), *reason));
    }
  } else if (!reason && !purpose.rhs_length) {
    reason = why_meant_as_table(table, purpose);
  } else if (!reason && !is_sparse_column(table, *purpose.rhs_length)) {
    reason = "they would not lie in one column";
  }
  if (!reason) return {array_of(triplet_listing(table, purpose, KnownBy::guess))};
  Listing listing =
      purpose.rhs_length ? dense_listing(table, purpose) : matrix_table(table, purpose, *reason);
  listing.reading = "a table";
  return {array_of(std::move(listing))};
}

}  // namespace
}  // namespace plain_text

extern const Format text_format{"", "", false, plain_text::recognises, plain_text::open_any};

}  // namespace qlsbench::formats
