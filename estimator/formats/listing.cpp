#include "formats/listing.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "os/huge_pages.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"

namespace qlsbench::formats {

void Listing::set_shape(std::int64_t row_count, std::int64_t column_count) {
  if (row_count == 0 || column_count == 0) fail("the matrix is empty");
  if (std::min(row_count, column_count) < 0 || std::max(row_count, column_count) > max_rows) {
    fail(fmt::format("the file claims a {} x {} matrix; the limit is {} rows or columns", row_count,
                     column_count, format_count(max_rows)));
  }
  rows = static_cast<int>(row_count);
  columns = static_cast<int>(column_count);
}

void Listing::check_count(std::int64_t entries) const {
  if (entries >= 0 && entries <= max_entries) return;
  fail(fmt::format("the file claims {} entries; the limit is {}", entries,
                   format_count(max_entries)));
}

void Listing::expect(std::int64_t entries) {
  check_count(entries);
  const auto room = std::min<std::size_t>(entries, 1 << 20);
  positions.reserve(room);
  real.reserve(room);
  prefer_huge_pages(positions.data(), room);
  prefer_huge_pages(real.data(), room);
}

bool Listing::lists_lower_triangle() const {
  return std::any_of(positions.begin(), positions.end(),
                     [](Position at) { return at.row > at.column; });
}

bool Listing::lists_upper_triangle() const {
  return std::any_of(positions.begin(), positions.end(),
                     [](Position at) { return at.row < at.column; });
}

bool Listing::lists_one_triangle() const {
  return lists_lower_triangle() != lists_upper_triangle();
}

std::string Listing::locate(std::string_view message) const {
  if (size_line == 0) return fmt::format("{}: {}", file, message);
  return fmt::format("{}:{}: {}", file, size_line, message);
}

void Listing::fail(std::string_view cause) const {
  throw Error(locate(cause));
}

void Listing::fail_at(Position position, std::string_view cause) const {
  const auto found = std::find_if(positions.rbegin(), positions.rend(), [&](Position at) {
    return at.row == position.row && at.column == position.column;
  });
  if (found == positions.rend() || runs.empty()) fail(cause);
  const auto entry = static_cast<std::size_t>(positions.rend() - found - 1);
  const auto run =
      std::find_if(runs.rbegin(), runs.rend(), [&](Run r) { return r.entry <= entry; });
  throw Error(fmt::format("{}:{}: {}", file, run->line + (entry - run->entry), cause));
}

void place_compressed(Listing& listing, Order order, std::span<const int> starts,
                      std::span<const int> indices, int base) {
  const bool by_rows = order == Order::by_rows;
  const int lines = by_rows ? listing.rows : listing.columns;
  const int across = by_rows ? listing.columns : listing.rows;
  const char* const line_word = by_rows ? "row" : "column";
  if (std::ssize(starts) != lines + 1) {
    listing.fail(fmt::format("there are {} {} starts, but {} need {}", starts.size(), line_word,
                             count_of(lines, line_word), lines + 1));
  }
  if (starts[0] != base) {
    listing.fail(fmt::format("the first {} starts at {}, not at {}", line_word, starts[0], base));
  }
  listing.positions.reserve(indices.size());
  prefer_huge_pages(listing.positions.data(), indices.size());
  for (int line = 0; line < lines; ++line) {
    if (starts[line + 1] < starts[line] || starts[line + 1] - base > std::ssize(indices)) {
      listing.fail(fmt::format("{} {} runs from entry {} to {}, but there are {} entries",
                               line_word, line + base, starts[line], starts[line + 1],
                               indices.size()));
    }
    for (int k = starts[line] - base; k < starts[line + 1] - base; ++k) {
      if (indices[k] < base || indices[k] - base >= across) {
        listing.fail(fmt::format("{} {}: {} index {} is out of range: indices run from {} to {}",
                                 line_word, line + base, by_rows ? "column" : "row", indices[k],
                                 base, across - 1 + base));
      }
      const int index = indices[k] - base;
      listing.positions.push_back({by_rows ? line : index, by_rows ? index : line});
    }
  }
}

void match_values(Listing& listing) {
  const std::size_t count = listing.positions.size();
  const auto match = [&](std::vector<double>& values) {
    if (values.size() < count) {
      listing.fail(fmt::format("there are {} values for {} entries", values.size(), count));
    }
    values.resize(count);
  };
  match(listing.real);
  if (listing.is_complex) match(listing.imaginary);
}

}  // namespace qlsbench::formats
