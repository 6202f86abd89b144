#include "formats/matrix_market/header.hpp"

#include <fmt/format.h>

#include "formats/matrix_market/data_line.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::matrix_market {
namespace {

using formats::max_entries;
using formats::max_rows;

std::int64_t parse_size(std::string_view word, std::int64_t limit, std::string_view what,
                        const LineReader& lines) {
  if (parse_real(word).value_or(0) > static_cast<double>(limit)) {
    lines.fail(fmt::format("the size line claims {} {}; the limit is {}", in_quotes(word), what,
                           format_count(limit)));
  }
  const auto size = parse_whole_number(word);
  if (!size || *size < 0) {
    lines.fail(fmt::format("expected the number of {} in a Matrix Market size line, found {}", what,
                           in_quotes(word)));
  }
  return *size;
}

/// A size line is "rows [columns] [entries]".
Header parse_size_line(std::string_view line, const Banner& banner, const LineReader& lines) {
  const DataLine sizes(line);
  if (sizes.count > 3) {
    lines.fail("expected a Matrix Market size line, found " + in_quotes(trim(line)));
  }
  const bool sparse_vector = sizes.count == 2 && banner.vector && banner.layout != Layout::array;
  const bool has_entries = sizes.count == 3 || sparse_vector;
  const bool has_columns = sizes.count > 1 && !sparse_vector;

  Header header{.banner = banner, .size_line = lines.line_number()};
  header.rows = static_cast<int>(parse_size(sizes.words[0], max_rows, "rows", lines));
  header.columns =
      has_columns ? static_cast<int>(parse_size(sizes.words[1], max_rows, "columns", lines)) : 1;
  if (header.rows == 0 || header.columns == 0) lines.fail("the matrix is empty");
  if (banner.symmetry.value_or(Symmetry::general) != Symmetry::general &&
      header.rows != header.columns) {
    lines.fail(fmt::format("the banner claims a symmetry, but a {} x {} matrix is not square",
                           header.rows, header.columns));
  }

  if (has_entries) {
    if (banner.layout == Layout::array) {
      lines.fail("the banner says 'array', but the size line has a count of entries");
    }
    header.indices = has_columns ? 2 : 1;
    header.entries = parse_size(sizes.words[sizes.count - 1], max_entries, "entries", lines);
  } else {
    header.layout = Layout::array;
    header.entries = std::int64_t{header.rows} * header.columns;
    if (banner.layout == Layout::coordinate && header.columns > 1 && header.rows > 1) {
      lines.fail("the banner says 'coordinate', but the size line has no count of entries");
    }
    if (header.entries > max_entries) {
      lines.fail(fmt::format("the size line claims {} entries; the limit is {}",
                             format_count(header.entries), format_count(max_entries)));
    }
  }
  return header;
}

}  // namespace

Header read_header(LineReader& lines) {
  std::optional<Banner> banner;
  while (const auto line = lines.next()) {
    if (const auto found = parse_banner(*line, lines)) {
      if (banner && *banner != *found) lines.fail("a second banner contradicts the first");
      banner = found;
    } else if (DataLine(*line).count > 0) {
      return parse_size_line(*line, banner.value_or(Banner{}), lines);
    }
  }
  if (lines.line_number() == 0) throw Error(lines.name() + ": the file is empty");
  lines.fail("the file ends before its size line: it is cut short, or holds no matrix");
}

}  // namespace qlsbench::matrix_market
