#include "formats/plain_text/number_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats::plain_text {
namespace {

bool is_digits(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

constexpr const char* empty_cell = "a cell is empty or out of line; write a zero as 0";

bool has_gap(const std::vector<int>& places) {
  return places.back() - places.front() >= std::ssize(places);
}

[[noreturn]] void fail_in(const LineReader& lines, const std::string& cause) {
  lines.fail(lines.line_was_ended() ? cause : cause + "; the file may be cut short");
}

/// Semicolons hint at decimal commas, so that there a point may set off thousands.
char settle_mark(std::string_view text, char separator, const LineReader& lines) {
  if (const char shown = mark_shown_by(text)) return shown;
  const bool is_plain = text.find(',') == std::string_view::npos && separator != ';';
  if (is_plain || !parse_number(text, '.')) return '.';
  fail_in(
      lines,
      in_quotes(text) +
          " could have a decimal mark or a thousands separator; write it without a separator, or "
          "with a fourth decimal");
}

}  // namespace

void TableReader::add_line(std::string_view line, const LineReader& lines, const Warn& warn) {
  cells_.split(line, table_.layout.separator);
  if (cells_.texts.empty()) return;
  add_row(lines);
  if (!lines.line_was_ended()) {
    warn(lines.locate("the last line has no ending; check that the file is not cut short"));
  }
}

void TableReader::add_row(const LineReader& lines) {
  const std::size_t skipped = table_.layout.has_labels ? 1 : 0;
  const std::size_t width = cells_.texts.size() - skipped;
  if (table_.height() == 1 && table_.lead.empty() && width != table_.width && skipped == 0 &&
      table_.imaginary.empty()) {
    if (places_.front() != cells_.places.front() || has_gap(places_)) {
      throw Error(table_.locate(table_.lines[0], empty_cell));
    }
    table_.lead = std::exchange(table_.real, {});
    table_.lines.clear();
    table_.first_row_is_digits = true;
  }
  if (table_.height() == 0) {
    if (table_.layout.lacks_last_cell) fail_in(lines, empty_cell);
    table_.width = width;
    places_ = cells_.places;
  }
  for (std::size_t k = skipped; k < cells_.texts.size(); ++k)
    add_number(cells_.texts[k], k - skipped, lines);
  if (width == 0) fail_in(lines, "the row has a label, but no numbers");
  if (cells_.places != places_) {
    if (has_gap(cells_.places) || width == table_.width) fail_in(lines, empty_cell);
    fail_in(lines, fmt::format("the row has {}, but the rows above have {}",
                               count_of(static_cast<std::int64_t>(width), "number"), table_.width));
  }
  if (table_.real.size() > 4 * max_entries) fail_in(lines, "there are more numbers than the limit");
  const auto numbers = cells_.texts.begin() + static_cast<std::ptrdiff_t>(skipped);
  table_.first_column_is_digits = table_.first_column_is_digits && is_digits(*numbers);
  if (table_.height() == 0) {
    table_.first_row_is_digits = std::all_of(numbers, cells_.texts.end(), is_digits);
  }
  table_.lines.push_back(lines.line_number());
}

void TableReader::add_number(std::string_view text, std::size_t column, const LineReader& lines) {
  char& mark = table_.layout.decimal_mark;
  if (mark == 0 && text.find_first_of(".,") != std::string_view::npos)
    mark = settle_mark(text, table_.layout.separator, lines);
  const auto number = parse_number(text, mark == 0 ? '.' : mark);
  if (!number) {
    const bool has_other_mark = mark_shown_by(text) != 0;
    fail_in(lines, in_quotes(text) + (has_other_mark
                                          ? " has another decimal mark than the numbers before it"
                                          : " is not a number"));
  }
  if (!std::isfinite(number->value.real()) || !std::isfinite(number->value.imag())) {
    fail_in(lines, "the value " + in_quotes(text) + " is not finite");
  }
  std::vector<std::size_t>& pairs = table_.pair_columns;
  if (number->is_pair && table_.height() == 0) pairs.push_back(column);
  // A spreadsheet can write -1500 as (1,500). A program writes a whole column as pairs.
  const bool expects_pair = std::binary_search(pairs.begin(), pairs.end(), column);
  if (number->is_pair != expects_pair && column < table_.width) {
    fail_in(lines,
            in_quotes(text) + " is in a column of which only some numbers are pairs (re,im)");
  }
  if (number->is_complex || !table_.imaginary.empty()) {
    table_.imaginary.resize(table_.real.size());
    table_.imaginary.push_back(number->value.imag());
  }
  table_.real.push_back(number->value.real());
}

std::vector<std::string> NumberTable::column_names() const {
  std::vector<std::string> names = layout.header.empty() ? layout.comment : layout.header;
  if (layout.has_labels && names.size() == width + 1) names.erase(names.begin());
  // R gives its column of row numbers no name.
  if (!layout.header.empty() && names.size() + 1 == width) names.insert(names.begin(), "");
  if (names.size() != width) names.clear();
  return names;
}

std::string NumberTable::locate(std::int64_t line, std::string_view message) const {
  return fmt::format("{}:{}: {}", file, line, message);
}

void NumberTable::refuse_lead() const {
  throw Error(locate(
      lines[0], fmt::format("the row has {}, but line {} has {}, and does not give "
                            "the sizes of the {} that follow",
                            count_of(static_cast<std::int64_t>(width), "number"), layout.first_line,
                            lead.size(), count_of(std::ssize(lines), "line"))));
}

NumberTable read_number_table(const Input& input, const Warn& warn) {
  auto layout = find_layout({input.peek(), input.name()});
  if (!layout) throw Error(input.name() + ": no line near the top is a row of numbers");
  LineReader lines(input.take(), input.name());
  TableReader reader(input.name(), std::move(*layout));
  NumberTable& table = reader.table();
  while (const auto line = lines.next()) {
    if (lines.line_number() < table.layout.first_line) {
      table.layout.stated.read(*line, lines.line_number());
    } else if (!is_comment(trim(*line))) {
      reader.add_line(*line, lines, warn);
    }
  }
  if (table.real.empty()) lines.fail("the file holds no numbers");
  return std::move(table);
}

}  // namespace qlsbench::formats::plain_text
