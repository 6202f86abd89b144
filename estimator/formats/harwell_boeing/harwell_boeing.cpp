// Harwell-Boeing (Duff, Grimes and Lewis, 1992) and its successor Rutherford-Boeing. The header is
// a title; counts of lines; the type and sizes; Fortran formats; and, if there is a right-hand
// side, its type and count. Compressed columns follow, from 1.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formats/format.hpp"
#include "formats/harwell_boeing/fortran_fields.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace harwell_boeing {
namespace {

/// The whole numbers that a line begins with.
std::vector<std::int64_t> leading_counts(std::string_view line) {
  std::vector<std::int64_t> counts;
  for (const std::string& word : split(line.substr(0, 200), ' ')) {
    if (word.empty()) continue;
    const auto count = parse_integer(word);
    if (!count || *count < 0) break;
    counts.push_back(*count);
  }
  return counts;
}

/// The line "RUA  rows columns entries".
struct TypeLine {
  std::string type;  ///< in lower case: the values, the symmetry, and assembled or elemental
  std::vector<std::int64_t> sizes;
};

std::optional<TypeLine> parse_type_line(std::string_view line) {
  line = trim(line);
  if (line.size() < 4) return {};
  TypeLine parsed{lower_case(line.substr(0, 3)), leading_counts(line.substr(3))};
  const auto is_among = [&](int k, std::string_view letters) {
    return letters.find(parsed.type[k]) != std::string_view::npos;
  };
  const bool fits = is_among(0, "rcipq") && is_among(1, "suhzr") && is_among(2, "ae");
  return fits && parsed.sizes.size() >= 3 ? std::optional(parsed) : std::nullopt;
}

bool recognises(const Input& input) {
  if (!input.is_text()) return false;
  LineReader lines(view_of(input.head()), input.name());
  return lines.next() && leading_counts(lines.next().value_or("")).size() >= 3 &&
         parse_type_line(lines.next().value_or(""));
}

/// The bracketed formats on a line, wherever they stand.
std::vector<std::string> bracketed(std::string_view line) {
  std::vector<std::string> formats;
  int depth = 0;
  for (const char c : line.substr(0, 200)) {
    if (c == '(' && depth++ == 0) formats.emplace_back();
    if (depth > 0) formats.back() += c;
    if (c == ')' && depth > 0) --depth;
  }
  return formats;
}

class Reader {
 public:
  explicit Reader(const Input& input) : lines_(input.take(), input.name()) {}

  Arrays read(const Purpose& purpose) {
    read_header(purpose.has_rhs);
    read_columns(matrix_, entries_, value_format_);
    Arrays arrays;
    if (rhs_.rows == 0) {
      arrays.push_back(array_of(std::move(matrix_)));
    } else {
      read_rhs();
      arrays.push_back(array_of(std::move(matrix_), "A"));
      arrays.push_back(array_of(std::move(rhs_), "b"));
    }
    if (!lines_.line_was_ended()) {
      purpose.warn(lines_.locate("the last line has no ending; check that it is not cut short"));
    }
    return arrays;
  }

 private:
  std::string_view header_line() {
    const auto line = lines_.next();
    if (!line) lines_.fail("the file ends inside its header: it is cut short");
    return *line;
  }

  void read_header(bool skips_rhs) {
    header_line();
    const std::vector<std::int64_t> line_counts = leading_counts(header_line());
    const auto type_line = parse_type_line(header_line());
    if (!type_line) lines_.fail("expected a type such as RUA, and then rows, columns and entries");
    take_type(*type_line);

    const bool has_rhs = line_counts.size() > 4 && line_counts[4] > 0;
    const bool has_values = type_line->type[0] != 'p';
    const std::vector<std::string> formats = bracketed(header_line());
    const std::size_t needed = 2 + (has_values ? 1 : 0) + (has_rhs && !skips_rhs ? 1 : 0);
    if (formats.size() < needed) {
      lines_.fail(fmt::format("expected {} Fortran formats, found {}", needed, formats.size()));
    }
    start_format_ = parse_line_format(formats[0], lines_);
    index_format_ = parse_line_format(formats[1], lines_);
    if (has_values) value_format_ = parse_line_format(formats[2], lines_);
    if (!has_rhs) return;
    if (!skips_rhs) rhs_format_ = parse_line_format(formats.back(), lines_);
    const std::string_view rhs_line = header_line();
    if (!skips_rhs) take_rhs_type(trim(rhs_line));
  }

  void take_type(const TypeLine& line) {
    const std::string& type = line.type;
    if (type[2] == 'e') {
      lines_.fail("the matrix is in elemental form, which is not read; assemble it first");
    }
    if (type[0] == 'q')
      lines_.fail("the file has only a pattern, whose values are in another file");
    matrix_ = {.file = lines_.name(),
               .is_complex = type[0] == 'c',
               .symmetry_source = fmt::format("the type '{}'", type),
               .size_line = lines_.line_number()};
    if (type[1] == 's') matrix_.symmetry = Symmetry::symmetric;
    if (type[1] == 'h') matrix_.symmetry = Symmetry::hermitian;
    if (type[1] == 'z') matrix_.symmetry = Symmetry::skew_symmetric;
    matrix_.set_shape(line.sizes[0], line.sizes[1]);
    if (matrix_.symmetry != Symmetry::general && matrix_.rows != matrix_.columns) {
      lines_.fail(fmt::format("the type claims a symmetry, but a {} x {} matrix is not square",
                              matrix_.rows, matrix_.columns));
    }
    entries_ = line.sizes[2];
    matrix_.check_count(entries_);
  }

  /// F is full, and M stored as the matrix is. Guesses and solutions come after, and are not read.
  void take_rhs_type(std::string_view line) {
    const std::string type = lower_case(line.substr(0, line.find_first_of("0123456789")));
    const std::vector<std::int64_t> counts = leading_counts(line.substr(type.size()));
    const bool is_sparse = type.starts_with('m');
    if (!(is_sparse || type.starts_with('f')) || counts.size() < (is_sparse ? 2 : 1)) {
      lines_.fail("expected the right-hand sides' type, F or M, and their number");
    }
    if (counts[0] == 0) return;
    rhs_ = {.file = place_of(lines_.name(), "b"), .is_complex = matrix_.is_complex};
    rhs_.set_shape(matrix_.rows, counts[0]);
    if (is_sparse) rhs_entries_ = counts[1];
  }

  std::vector<int> read_indices(const LineFormat& format, std::int64_t count, std::int64_t largest,
                                std::string_view what) {
    std::vector<int> indices;
    read_fields(lines_, format, count, what, [&](double index) {
      if (index < 1 || index > static_cast<double>(largest) || index != std::floor(index)) {
        lines_.fail(fmt::format("{} is out of range: {} run from 1 to {}", index, what, largest));
      }
      indices.push_back(static_cast<int>(index));
    });
    return indices;
  }

  void read_values(Listing& listing, const LineFormat& format, std::int64_t count) {
    const std::int64_t parts = listing.is_complex ? 2 : 1;
    listing.check_count(count);
    read_fields(lines_, format, parts * count, "the values", [&](double value) {
      const bool is_second = parts == 2 && listing.real.size() > listing.imaginary.size();
      (is_second ? listing.imaginary : listing.real).push_back(value);
    });
  }

  /// Without a format for the values, each is 1.
  void read_columns(Listing& listing, std::int64_t entries, const LineFormat& value_format) {
    listing.check_count(entries);
    const auto starts =
        read_indices(start_format_, listing.columns + 1, entries + 1, "the column starts");
    if (starts.back() != entries + 1) {
      lines_.fail(fmt::format("the columns have {} entries, but the header promises {}",
                              starts.back() - 1, entries));
    }
    place_compressed(listing, Order::by_columns, starts,
                     read_indices(index_format_, entries, listing.rows, "the row indices"), 1);
    if (value_format.first_line.empty()) {
      listing.real.assign(entries, 1);
    } else {
      read_values(listing, value_format, entries);
    }
  }

  void read_rhs() {
    if (rhs_entries_) return read_columns(rhs_, *rhs_entries_, rhs_format_);
    read_values(rhs_, rhs_format_, std::int64_t{rhs_.rows} * rhs_.columns);
    for (int column = 0; column < rhs_.columns; ++column) {
      for (int row = 0; row < rhs_.rows; ++row) rhs_.positions.push_back({row, column});
    }
  }

  LineReader lines_;
  LineFormat start_format_, index_format_, value_format_, rhs_format_;
  Listing matrix_;
  std::int64_t entries_ = 0;
  Listing rhs_;                              ///< without rows if there is none
  std::optional<std::int64_t> rhs_entries_;  ///< if it is sparse
};

Arrays open(const Input& input, const Purpose& purpose) {
  return Reader(input).read(purpose);
}

}  // namespace
}  // namespace harwell_boeing

extern const Format harwell_boeing_format{"harwell-boeing", "Harwell-Boeing, Rutherford-Boeing",
                                          true, harwell_boeing::recognises, harwell_boeing::open};

}  // namespace qlsbench::formats
