// A matrix or vector written out in full. Labels that are text are gone already. Those that are
// numbers are told by the shape that they leave.
#include "formats/plain_text/dense.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace qlsbench::formats {
namespace plain_text {
namespace {

/// Where the numbers proper begin.
struct Corner {
  std::size_t row = 0;
  std::size_t column = 0;
};

/// Whether `at` gives 0, 1, 2 or 1, 2, 3.
template <class At>
bool counts_up(std::size_t length, const At& at) {
  for (std::size_t k = 0; k < length; ++k) {
    if (at(k) != at(0) + static_cast<double>(k)) return false;
  }
  return length > 0 && (at(0) == 0.0 || at(0) == 1.0);
}

/// A short count could well be numbers of the matrix, unless something else speaks for labels.
bool is_telling(std::size_t length, double start) {
  return static_cast<double>(length) >= 3 + start;
}

bool first_row_counts(const NumberTable& table) {
  return table.first_row_is_digits && table.layout.header.empty() &&
         counts_up(table.width, [&](std::size_t k) { return table.at(0, k); }) &&
         (table.layout.has_labels || is_telling(table.width, table.real[0]));
}

bool first_column_counts(const NumberTable& table, std::size_t from = 0) {
  const std::size_t length = table.height() - from;
  const bool has_header = !table.layout.header.empty() || !table.lead.empty() || from > 0;
  return !table.layout.has_labels && table.width > 1 &&
         counts_up(length, [&](std::size_t k) { return table.at(from + k, 0); }) &&
         ((has_header && table.first_column_is_digits) || is_telling(length, table.real[0]));
}

/// Whether the lead numbers the columns, as pandas does when it separates by blanks.
bool lead_is_header(const NumberTable& table) {
  return table.lead.size() + 1 == table.width && first_column_counts(table) &&
         counts_up(table.lead.size(), [&](std::size_t k) { return table.lead[k]; });
}

bool lead_is_shape(const NumberTable& table) {
  return table.lead.size() <= 2 && table.lead.front() == static_cast<double>(table.height()) &&
         table.lead.back() == static_cast<double>(table.width);
}

Corner matrix_corner(const NumberTable& table) {
  if (!table.lead.empty()) return {0, lead_is_header(table) ? 1U : 0U};
  if (table.height() == table.width + 1 && first_row_counts(table)) return {1, 0};
  const bool is_one_wider =
      table.width == table.height() + 1 || (table.width == table.layout.header.size() + 1 &&
                                            table.width > 2 && table.width != table.height());
  return {0, is_one_wider && table.first_column_is_digits && first_column_counts(table) ? 1U : 0U};
}

Corner rhs_corner(const NumberTable& table, std::size_t length) {
  const double first = table.real[0];
  Corner corner;
  if (table.height() == length + 1 && table.first_row_is_digits) {
    // A count, pandas' numbers for the columns, or hypre's first and last index.
    const bool is_count = table.width == 1 && first == static_cast<double>(length);
    const bool is_header =
        first == 0 && counts_up(table.width, [&](std::size_t k) { return table.real[k]; });
    const bool is_range = table.width == 2 && first_column_counts(table, 1) &&
                          table.real[1] == table.real_at(length, 0) && first == table.real_at(1, 0);
    if (is_count || is_header || is_range) corner.row = 1;
  } else if (table.height() == 2 && length > 2 && table.width == length &&
             first_row_counts(table)) {
    corner.row = 1;
  }
  if (table.height() - corner.row == length && first_column_counts(table, corner.row)) {
    corner.column = 1;
  }
  return corner;
}

bool names_complex_parts(const NumberTable& table) {
  const std::vector<std::string> names = table.column_names();
  if (names.size() < 2 || !table.imaginary.empty()) return false;
  const auto is_any = [](const std::string& name, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), name.substr(0, name.find('('))) != words.end();
  };
  return is_any(names.end()[-2], {"re", "real"}) &&
         is_any(names.back(), {"im", "imag", "imaginary"});
}

/// Whether the first column has whole numbers that all differ, as the numbers of nodes do.
bool first_column_could_be_indices(const NumberTable& table, std::size_t from) {
  std::set<double> seen;
  for (std::size_t k = from; k < table.height(); ++k) {
    if (!is_index(table.at(k, 0)) || !seen.insert(table.real_at(k, 0)).second) return false;
  }
  return seen.size() > 2;
}

void tell_of_labels(const NumberTable& table, Corner corner, const Purpose& purpose) {
  const auto tell = [&](std::string_view message) {
    purpose.warn(table.locate(table.lines[0], message));
  };
  if (corner.row > 0) tell("the first row is taken for a header, as the shape shows");
  if (corner.column > 0)
    tell("the first column counts the rows as an index does, and is taken for labels");
  const bool is_whole = corner.row + corner.column == 0 && !purpose.rhs_length;
  if (is_whole && table.width != table.height() &&
      (first_row_counts(table) || first_column_counts(table))) {
    tell("the first row or column counts as labels do, but is read as part of the matrix");
  }
  if (corner.column == 0 && table.width > 1 && !table.layout.has_labels &&
      purpose.rhs_length == table.height() - corner.row && !names_complex_parts(table) &&
      first_column_could_be_indices(table, corner.row)) {
    tell(
        "the first column could be an index, but is read as a right-hand side; if it is an "
        "index, sort the rows by it and remove it");
  }
}

Arrays open_dense(const Input& input, const Purpose& purpose) {
  return {array_of(dense_listing(read_number_table(input, purpose.warn), purpose))};
}

}  // namespace

bool has_numbers_as_labels(const NumberTable& table) {
  return std::min(table.width, table.height()) > 3 && table.lead.empty() &&
         table.layout.header.empty() && !table.layout.has_labels &&
         counts_up(table.width - 1, [&](std::size_t k) { return table.at(0, k + 1); }) &&
         counts_up(table.height() - 1, [&](std::size_t k) { return table.at(k + 1, 0); });
}

bool is_square_table(const NumberTable& table) {
  if (!table.lead.empty() && !lead_is_header(table) && !lead_is_shape(table)) return false;
  const Corner corner = matrix_corner(table);
  return table.height() - corner.row == table.width - corner.column;
}

Listing dense_listing(const NumberTable& table, const Purpose& purpose) {
  const bool lead_is_length = table.lead == std::vector{static_cast<double>(table.height())};
  if (!table.lead.empty() && !lead_is_header(table) && !lead_is_shape(table) &&
      !(purpose.rhs_length && lead_is_length)) {
    table.refuse_lead();
  }
  if (purpose.rhs_length && table.layout.comma_is_ambiguous &&
      std::ssize(table.lines) == *purpose.rhs_length) {
    throw Error(table.locate(table.lines[0],
                             "the comma could be a decimal mark or set off a second column; add a "
                             "header that names the columns, or write decimal points"));
  }
  const bool is_pairs = purpose.rhs_length && names_complex_parts(table);
  Corner corner =
      purpose.rhs_length ? rhs_corner(table, *purpose.rhs_length) : matrix_corner(table);
  if (is_pairs && table.width == 2) corner.column = 0;
  tell_of_labels(table, corner, purpose);

  const bool is_complex_column = is_pairs && table.width - corner.column == 2;
  Listing listing{.file = table.file, .is_complex = is_complex_column || !table.imaginary.empty()};
  listing.set_shape(static_cast<std::int64_t>(table.height() - corner.row),
                    is_complex_column ? 1 : static_cast<std::int64_t>(table.width - corner.column));
  if (const StatedSize& stated = table.layout.stated;
      stated.has_shape() && stated.columns == listing.columns && stated.rows > listing.rows) {
    purpose.warn(table.locate(
        stated.line, fmt::format("this promises {} rows, but there are {}; check that the file is "
                                 "not cut short",
                                 stated.rows, listing.rows)));
  }
  const std::int64_t count = std::int64_t{listing.rows} * listing.columns;
  listing.expect(count);
  for (int row = 0; row < listing.rows; ++row) {
    for (int column = 0; column < listing.columns; ++column) {
      std::complex<double> value = table.at(corner.row + row, corner.column + column);
      if (is_complex_column) value.imag(table.real_at(corner.row + row, corner.column + 1));
      if (value != 0.0) listing.add(row, column, value);
    }
  }
  listing.zeros = count - std::ssize(listing.real);
  return listing;
}

}  // namespace plain_text

extern const Format dense_format{"dense", "a table as text", false, nullptr,
                                 plain_text::open_dense};

}  // namespace qlsbench::formats
