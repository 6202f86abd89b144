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

class TableReader {
 public:
  TableReader(const Input& input, TableLayout layout)
      : lines_(input.take(), input.name()), table_{input.name(), std::move(layout)} {}

  NumberTable read(const Warn& warn) {
    bool has_octave_name = false;
    while (const auto line = lines_.next()) {
      const std::string_view text = trim(*line);
      if (text.starts_with("# name: ") && std::exchange(has_octave_name, true)) {
        lines_.fail("a second variable begins; in Octave, save several with 'save -v7'");
      }
      if (lines_.line_number() < table_.layout.first_line || is_comment(text)) continue;
      cells_.split(*line, table_.layout.separator);
      if (cells_.texts.empty()) continue;
      add_row();
      if (!lines_.line_was_ended()) {
        warn(lines_.locate("the last line has no ending; check that the file is not cut short"));
      }
    }
    if (table_.real.empty()) lines_.fail("the file holds no numbers");
    return std::move(table_);
  }

 private:
  void add_row() {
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
      if (table_.layout.lacks_last_cell) fail(empty_cell);
      table_.width = width;
      places_ = cells_.places;
    }
    for (std::size_t k = skipped; k < cells_.texts.size(); ++k) add_number(cells_.texts[k]);
    if (cells_.places != places_ || width == 0) refuse_shape(width);
    if (table_.real.size() > 4 * max_entries) fail("there are more numbers than the limit");
    const auto numbers = cells_.texts.begin() + static_cast<std::ptrdiff_t>(skipped);
    table_.first_column_is_digits = table_.first_column_is_digits && is_digits(*numbers);
    if (table_.height() == 0) {
      table_.first_row_is_digits = std::all_of(numbers, cells_.texts.end(), is_digits);
    }
    table_.lines.push_back(lines_.line_number());
  }

  [[noreturn]] void refuse_shape(std::size_t width) const {
    if (width == 0) fail("the row has a label, but no numbers");
    if (has_gap(cells_.places) || width == table_.width) fail(empty_cell);
    fail(fmt::format("the row has {}, but the rows above have {}",
                     count_of(static_cast<std::int64_t>(width), "number"), table_.width));
  }

  void add_number(std::string_view text) {
    char& mark = table_.layout.decimal_mark;
    if (mark == 0 && text.find_first_of(".,") != std::string_view::npos) mark = settle_mark(text);
    const auto number = parse_number(text, mark == 0 ? '.' : mark);
    if (!number) {
      const bool has_other_mark = mark_shown_by(text) != 0;
      fail(in_quotes(text) + (has_other_mark
                                  ? " has another decimal mark than the numbers before it"
                                  : " is not a number"));
    }
    if (!std::isfinite(number->value.real()) || !std::isfinite(number->value.imag())) {
      fail("the value " + in_quotes(text) + " is not finite");
    }
    if (number->is_complex || !table_.imaginary.empty()) {
      table_.imaginary.resize(table_.real.size());
      table_.imaginary.push_back(number->value.imag());
    }
    table_.real.push_back(number->value.real());
  }

  /// Semicolons hint at decimal commas, so that there a point may set off thousands.
  [[nodiscard]] char settle_mark(std::string_view text) const {
    if (const char shown = mark_shown_by(text)) return shown;
    const bool is_plain =
        text.find(',') == std::string_view::npos && table_.layout.separator != ';';
    if (is_plain || !parse_number(text, '.')) return '.';
    fail(in_quotes(text) +
         " could have a decimal mark or a thousands separator; write it without a separator, or "
         "with a fourth decimal");
  }

  [[noreturn]] void fail(const std::string& cause) const {
    lines_.fail(lines_.line_was_ended() ? cause : cause + "; the file may be cut short");
  }

  LineReader lines_;
  NumberTable table_;
  Cells cells_;
  std::vector<int> places_;  ///< of the first row's cells
};

}  // namespace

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
  return TableReader(input, std::move(*layout)).read(warn);
}

}  // namespace qlsbench::formats::plain_text
