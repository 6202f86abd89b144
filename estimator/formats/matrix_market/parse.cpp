#include "formats/matrix_market/parse.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formats/matrix_market/data_line.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::matrix_market {
namespace {

using formats::Listing;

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

/// Indices run from 1, but some writers count from 0. A file cannot do both.
class IndexParser {
 public:
  /// One less than it is written, and so perhaps -1.
  int parse(std::string_view word, int size, std::string_view what, const LineReader& lines) {
    auto index = parse_integer(word);
    if (!index) index = parse_whole_number(word);
    if (!index) lines.fail(fmt::format("{} is not a {} index", in_quotes(word), what));
    if (*index < 1 || *index >= size) check_edge(*index, size, what, lines);
    return static_cast<int>(*index - 1);
  }

  /// "FILE:LINE: row index 0" for the first one, or empty.
  [[nodiscard]] const std::string& first_zero() const { return first_zero_; }

 private:
  void check_edge(std::int64_t index, int size, std::string_view what, const LineReader& lines) {
    if (index < 0 || index > size) {
      lines.fail(
          fmt::format("{} index {} is out of range: indices run from 1 to {}", what, index, size));
    }
    if (index == 0 && first_zero_.empty()) {
      first_zero_ = lines.locate(fmt::format("{} index 0", what));
    }
    if (index == size && last_index_line_ == 0) last_index_line_ = lines.line_number();
    if (first_zero_.empty() || last_index_line_ == 0) return;
    throw Error(
        fmt::format("{} is out of range: indices run from 1, as the largest shows on line {}",
                    first_zero_, last_index_line_));
  }

  std::string first_zero_;
  std::int64_t last_index_line_ = 0;
};

double parse_value(std::string_view word, const LineReader& lines) {
  const auto value = parse_real(word);
  if (!value) {
    const bool has_comma = word.find(',') != std::string_view::npos;
    lines.fail(in_quotes(word) + " is not a number" + (has_comma ? "; use a decimal point" : ""));
  }
  if (!std::isfinite(*value)) lines.fail("the value " + in_quotes(word) + " is not finite");
  return *value;
}

void add_entry(ParsedFile& parsed, const DataLine& entry, IndexParser& indices,
               const LineReader& lines) {
  const Header& header = parsed.header;
  Listing& listing = parsed.listing;
  const int expected = header.indices + values_in(parsed.field);
  if (entry.count != expected) {
    lines.fail(fmt::format("expected {} {} for an entry of the form '{}', found {}", expected,
                           expected == 1 ? "number" : "numbers",
                           describe(header.layout, parsed.field, listing.symmetry), entry.count));
  }
  if (header.indices > 0) {
    const int row = indices.parse(entry.words[0], header.rows, "row", lines);
    const int column =
        header.indices == 2 ? indices.parse(entry.words[1], header.columns, "column", lines) : 0;
    listing.positions.push_back({row, column});
  }
  const bool has_value = parsed.field != Field::pattern;
  listing.real.push_back(has_value ? parse_value(entry.words[header.indices], lines) : 1);
  if (parsed.field == Field::complex) {
    listing.imaginary.push_back(parse_value(entry.words[header.indices + 1], lines));
  }
}

void count_from_zero(ParsedFile& parsed, const std::string& first_zero) {
  parsed.counts_from_zero = true;
  parsed.warnings.push_back(first_zero + " shows that the indices count from 0, not from 1");
  for (Listing::Position& at : parsed.listing.positions) {
    ++at.row;
    if (parsed.header.indices == 2) ++at.column;
  }
}

void read_entries(ParsedFile& parsed, LineReader& lines) {
  Listing& listing = parsed.listing;
  listing.expect(parsed.header.entries);
  IndexParser indices;
  std::int64_t previous_line = -1;
  while (const auto line = lines.next()) {
    const DataLine entry(*line);
    if (entry.count == 0) continue;
    if (std::ssize(listing.real) == parsed.header.entries) {
      lines.fail(fmt::format("more entries than the {} that the size line promises",
                             parsed.header.entries));
    }
    if (listing.real.empty()) parsed.field = field_of(parsed.header, entry, lines);
    if (lines.line_number() != previous_line + 1) {
      listing.runs.push_back({listing.real.size(), lines.line_number()});
    }
    previous_line = lines.line_number();
    add_entry(parsed, entry, indices, lines);
    if (!lines.line_was_ended() && std::ssize(listing.real) == parsed.header.entries) {
      parsed.warnings.push_back(
          lines.locate("the last line has no ending; check that its number is not cut short"));
    }
  }
  if (!indices.first_zero().empty()) count_from_zero(parsed, indices.first_zero());
}

/// Where the true cause of a bad entry may lie.
std::string hint_for(const Header& header, const LineReader& lines) {
  if (!lines.line_was_ended()) return "; the file may be cut short";
  if (header.banner != Banner{}) return "";
  return fmt::format("; the file has no Matrix Market banner, and line {} was taken for its sizes",
                     header.size_line);
}

/// An array with a symmetry lists its lower triangle or, against the format, everything. Older
/// SciPy lists the diagonal of a skew-symmetric matrix too.
std::int64_t entries_expected(const ParsedFile& parsed) {
  const Listing& listing = parsed.listing;
  const Header& header = parsed.header;
  if (header.layout == Layout::coordinate || listing.symmetry == Symmetry::general) {
    return header.entries;
  }
  const std::int64_t count = std::ssize(listing.real);
  const std::int64_t below = (header.entries - header.rows) / 2;
  if (count == header.entries || count == below + header.rows) return count;
  return listing.symmetry == Symmetry::skew_symmetric ? below : below + header.rows;
}

/// Arrays go column by column.
void place_array(Listing& listing, const Header& header) {
  const bool whole = std::ssize(listing.real) == header.entries;
  const int skipped = 2 * std::ssize(listing.real) < header.entries ? 1 : 0;
  listing.positions.reserve(listing.real.size());
  for (int column = 0; column < listing.columns; ++column) {
    for (int row = whole ? 0 : column + skipped; row < listing.rows; ++row) {
      listing.positions.push_back({row, column});
    }
  }
}

void warn_of_banner(const ParsedFile& parsed, const Warn& warn) {
  const Listing& listing = parsed.listing;
  const Header& header = parsed.header;
  const Banner& banner = header.banner;
  if (banner.layout == header.layout && banner.field == parsed.field && banner.symmetry) return;
  std::string_view fault = "does not fit the entries";
  if (!banner.layout || !banner.field || !banner.symmetry) fault = "is incomplete";
  if (banner == Banner{}) fault = "is missing";
  warn(fmt::format("{}: the banner {}; read as '{}'", listing.file, fault,
                   describe(header.layout, parsed.field, listing.symmetry)));
}

}  // namespace

ParsedFile parse_file(LineReader lines) {
  ParsedFile parsed{read_header(lines), {.file = lines.name()}};
  const Header& header = parsed.header;
  Listing& listing = parsed.listing;
  listing.is_matrix_market = true;
  listing.size_line = header.size_line;
  listing.set_shape(header.rows, header.columns);
  listing.symmetry = header.banner.symmetry.value_or(Symmetry::general);
  parsed.field = header.banner.field.value_or(Field::real);
  try {
    read_entries(parsed, lines);
  } catch (const Error& error) {
    throw Error(error.what() + hint_for(header, lines));
  }
  if (const std::int64_t expected = entries_expected(parsed);
      std::ssize(listing.real) != expected) {
    lines.fail(fmt::format(
        "the file ends after {} entries, but its size line promises {}: it is cut short, or the "
        "count is wrong",
        listing.real.size(), expected));
  }
  if (header.layout == Layout::array) place_array(listing, header);
  listing.is_complex = parsed.field == Field::complex;
  listing.symmetry_source =
      fmt::format("the banner '{}'", describe(header.layout, parsed.field, listing.symmetry));
  return parsed;
}

Listing finish(ParsedFile parsed, const formats::Purpose& purpose) {
  if (!parsed.header.banner.symmetry) settle_symmetry(parsed.listing, purpose);
  for (const std::string& warning : parsed.warnings) purpose.warn(warning);
  warn_of_banner(parsed, purpose.warn);
  return std::move(parsed.listing);
}

}  // namespace qlsbench::matrix_market
