#include "formats/matrix_market/parse.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formats/matrix_market/data_line.hpp"
#include "os/huge_pages.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::matrix_market {
namespace {

int values_in(Field field) {
  if (field == Field::pattern) return 0;
  return field == Field::real ? 1 : 2;
}

/// The banner's field or, where that says too little, the one that the first entry shows.
Field field_of(const Header& header, const DataLine& first, const LineReader& lines) {
  const int values = first.count - header.indices;
  const std::optional<Field> stated = header.banner.field;
  if (stated == Field::pattern && header.layout == Layout::array) {
    lines.fail("the banner says 'pattern', which needs a size line with a count of entries");
  }
  if (stated) return stated == Field::pattern && values == 1 ? Field::real : *stated;
  if (values == 2 && header.layout == Layout::array && header.banner.layout != Layout::array) {
    lines.fail("two numbers could be a complex value, or an index and a value; add a full banner");
  }
  if (values == 0) return Field::pattern;
  return values == 2 ? Field::complex : Field::real;
}

int parse_index(std::string_view word, int size, std::string_view what, const LineReader& lines) {
  auto index = parse_integer(word);
  if (!index) index = parse_whole_number(word);
  if (!index) lines.fail(fmt::format("{} is not a {} index", in_quotes(word), what));
  if (*index < 1 || *index > size) {
    lines.fail(
        fmt::format("{} index {} is out of range: indices run from 1 to {}", what, *index, size));
  }
  return static_cast<int>(*index - 1);
}

double parse_value(std::string_view word, const LineReader& lines) {
  const auto value = parse_real(word);
  if (!value) {
    const bool has_comma = word.find(',') != std::string_view::npos;
    lines.fail(in_quotes(word) + " is not a number" + (has_comma ? "; use a decimal point" : ""));
  }
  if (!std::isfinite(*value)) lines.fail("the value " + in_quotes(word) + " is not finite");
  return *value;
}

void add_entry(Listing& listing, const DataLine& entry, const LineReader& lines) {
  const Header& header = listing.header;
  const int expected = header.indices + values_in(listing.field);
  if (entry.count != expected) {
    lines.fail(fmt::format("expected {} {} for an entry of the form '{}', found {}", expected,
                           expected == 1 ? "number" : "numbers",
                           describe(header.layout, listing.field, listing.symmetry), entry.count));
  }
  if (header.indices > 0) {
    const int row = parse_index(entry.words[0], header.rows, "row", lines);
    const int column =
        header.indices == 2 ? parse_index(entry.words[1], header.columns, "column", lines) : 0;
    listing.positions.push_back({row, column});
  }
  const bool has_value = listing.field != Field::pattern;
  listing.real.push_back(has_value ? parse_value(entry.words[header.indices], lines) : 1);
  if (listing.field == Field::complex) {
    listing.imaginary.push_back(parse_value(entry.words[header.indices + 1], lines));
  }
}

void read_entries(Listing& listing, LineReader& lines, const Warn& warn) {
  // Room for an ordinary file saves copying. Beyond that, the size line is not believed.
  const auto room = std::min<std::size_t>(listing.header.entries, 1 << 20);
  listing.positions.reserve(room);
  listing.real.reserve(room);
  prefer_huge_pages(listing.positions.data(), room);
  prefer_huge_pages(listing.real.data(), room);
  std::int64_t previous_line = -1;
  while (const auto line = lines.next()) {
    const DataLine entry(*line);
    if (entry.count == 0) continue;
    if (std::ssize(listing.real) == listing.header.entries) {
      lines.fail(fmt::format("more entries than the {} that the size line promises",
                             listing.header.entries));
    }
    if (listing.real.empty()) listing.field = field_of(listing.header, entry, lines);
    if (lines.line_number() != previous_line + 1) {
      listing.runs.push_back({listing.real.size(), lines.line_number()});
    }
    previous_line = lines.line_number();
    add_entry(listing, entry, lines);
    if (!lines.line_was_ended() && std::ssize(listing.real) == listing.header.entries) {
      warn(lines.locate("the last line has no ending; check that its number is not cut short"));
    }
  }
}

/// Where the true cause of a bad entry may lie.
std::string hint_for(const Header& header, const LineReader& lines) {
  if (!lines.line_was_ended()) return "; the file may be cut short";
  if (header.banner != Banner{}) return "";
  return fmt::format("; the file has no Matrix Market banner, and line {} was taken for its sizes",
                     header.size_line);
}

/// An array with a symmetry lists its lower triangle or, against the format, everything.
std::int64_t entries_expected(const Listing& listing) {
  const Header& header = listing.header;
  if (header.layout == Layout::coordinate || listing.symmetry == Symmetry::general) {
    return header.entries;
  }
  const std::int64_t diagonal = listing.symmetry == Symmetry::skew_symmetric ? 0 : header.rows;
  const std::int64_t triangle = (header.entries - header.rows) / 2 + diagonal;
  return std::ssize(listing.real) == header.entries ? header.entries : triangle;
}

/// Arrays go column by column.
void place_array(Listing& listing) {
  const bool whole = std::ssize(listing.real) == listing.header.entries;
  const int skipped = listing.symmetry == Symmetry::skew_symmetric ? 1 : 0;
  listing.positions.reserve(listing.real.size());
  for (int column = 0; column < listing.header.columns; ++column) {
    for (int row = whole ? 0 : column + skipped; row < listing.header.rows; ++row) {
      listing.positions.push_back({row, column});
    }
  }
}

void check_banner(const Listing& listing, const Warn& warn) {
  const Header& header = listing.header;
  const Banner& banner = header.banner;
  if (!banner.symmetry && header.rows == header.columns &&
      listing.lists_lower_triangle() != listing.lists_upper_triangle()) {
    throw Error(listing.locate(fmt::format(
        "the matrix could be triangular or half of a symmetric one; begin the file with "
        "'%%MatrixMarket matrix {}', or with 'symmetric' as the last word",
        describe(header.layout, listing.field, Symmetry::general))));
  }
  if (banner.layout == header.layout && banner.field == listing.field && banner.symmetry) return;
  std::string_view fault = "does not fit the entries";
  if (!banner.layout || !banner.field || !banner.symmetry) fault = "is incomplete";
  if (banner == Banner{}) fault = "is missing";
  warn(fmt::format("{}: the banner {}; read as '{}'", listing.file, fault,
                   describe(header.layout, listing.field, listing.symmetry)));
}

}  // namespace

bool Listing::lists_lower_triangle() const {
  return std::any_of(positions.begin(), positions.end(),
                     [](Position at) { return at.row > at.column; });
}

bool Listing::lists_upper_triangle() const {
  return std::any_of(positions.begin(), positions.end(),
                     [](Position at) { return at.row < at.column; });
}

std::string Listing::locate(std::string_view message) const {
  return fmt::format("{}:{}: {}", file, header.size_line, message);
}

void Listing::fail_at(Position position, std::string_view cause) const {
  const auto found = std::find_if(positions.rbegin(), positions.rend(), [&](Position at) {
    return at.row == position.row && at.column == position.column;
  });
  if (found == positions.rend()) throw Error(locate(cause));
  const auto entry = static_cast<std::size_t>(positions.rend() - found - 1);
  const auto run =
      std::find_if(runs.rbegin(), runs.rend(), [&](Run r) { return r.entry <= entry; });
  throw Error(fmt::format("{}:{}: {}", file, run->line + (entry - run->entry), cause));
}

Listing read_listing(LineReader lines, const Warn& warn) {
  Listing listing{.file = lines.name(), .header = read_header(lines)};
  listing.field = listing.header.banner.field.value_or(Field::real);
  listing.symmetry = listing.header.banner.symmetry.value_or(Symmetry::general);
  try {
    read_entries(listing, lines, warn);
  } catch (const Error& error) {
    throw Error(error.what() + hint_for(listing.header, lines));
  }
  if (const std::int64_t expected = entries_expected(listing);
      std::ssize(listing.real) != expected) {
    lines.fail(fmt::format(
        "the file ends after {} entries, but its size line promises {}: it is cut short, or the "
        "count is wrong",
        listing.real.size(), expected));
  }
  if (listing.header.layout == Layout::array) place_array(listing);
  check_banner(listing, warn);
  return listing;
}

}  // namespace qlsbench::matrix_market
