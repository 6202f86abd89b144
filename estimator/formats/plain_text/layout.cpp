#include "formats/plain_text/layout.hpp"

#include <algorithm>
#include <limits>
#include <span>

#include "text/csv_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats::plain_text {
namespace {

struct SampleLine {
  enum class Kind { text, numbers, labelled_numbers };

  std::string text;
  std::int64_t number;
  std::string comment_above;
  Cells cells = {};
  Kind kind = Kind::text;
};

using Sample = std::vector<SampleLine>;
using Kind = SampleLine::Kind;

Sample take_sample(LineReader& lines) {
  Sample sample;
  std::string comment;
  std::size_t bytes = 0;
  while (sample.size() < 200 && (bytes < 1 << 16 || sample.size() < 5)) {
    const auto line = lines.next();
    if (!line) break;
    const std::string_view text = trim(*line);
    if (is_comment(text)) {
      comment = text.substr(1, 1000);
    } else if (text.find_first_not_of(",;|\t\" ") != std::string_view::npos) {
      sample.push_back({std::string(*line), lines.line_number(), std::move(comment)});
      comment.clear();
      bytes += line->size();
    }
  }
  return sample;
}

bool is_number(std::string_view text) {
  return parse_number(text, '.') || parse_number(text, ',');
}

/// What a wrong separator leaves: the 05 of 1,05, or a quoted label with a number stuck to it.
bool is_fragment(std::string_view text) {
  return text.starts_with('"') || (text.size() > 1 && text[0] == '0' && parse_integer(text));
}

/// Splits each line, and scores 2 for one of numbers and 1 for one of a label and numbers. A line
/// with a faulty number scores nothing but is still of that kind, so that the fault is reported.
std::int64_t split_all(Sample& sample, char separator) {
  std::int64_t score = 0;
  for (SampleLine& line : sample) {
    line.cells.split(line.text, separator);
    const std::span<const std::string_view> texts(
        line.cells.texts.data(), std::min<std::size_t>(line.cells.texts.size(), 64));
    const auto numbers = std::count_if(texts.begin(), texts.end(), is_number);
    const bool is_labelled =
        numbers > 0 && numbers + 1 == std::ssize(texts) && !is_number(texts[0]);
    if (!texts.empty() && (separator == blanks || line.text.find(separator) != std::string::npos)) {
      score += numbers == std::ssize(texts) ? 2 : is_labelled ? 1 : 0;
    }
    if (separator == ',' && std::any_of(texts.begin(), texts.end(), is_fragment)) --score;
    line.kind = Kind::text;
    if (numbers > 0 && is_number(texts[0])) {
      if (2 * numbers > std::ssize(texts)) line.kind = Kind::numbers;
    } else if (numbers > 0 && 2 * numbers >= std::ssize(texts)) {
      line.kind = Kind::labelled_numbers;
    }
  }
  return score;
}

char find_separator(Sample& sample) {
  char best = blanks;
  auto best_score = std::numeric_limits<std::int64_t>::min();
  for (const char separator : {';', '\t', '|', ',', blanks}) {
    const auto has_it = [&](const SampleLine& line) {
      return trim(line.text).find(separator) != std::string_view::npos;
    };
    if (separator != blanks && std::none_of(sample.begin(), sample.end(), has_it)) continue;
    const std::int64_t score = split_all(sample, separator);
    if (score <= best_score) continue;
    best = separator;
    best_score = score;
  }
  return best;
}

/// A column of numbers with decimal commas looks like two columns of whole numbers.
void settle_lone_commas(Sample& sample, TableLayout& layout) {
  const auto is_row = [](const SampleLine& line) { return line.kind == Kind::numbers; };
  const auto first = std::find_if(sample.begin(), sample.end(), is_row);
  if (layout.separator != ',' || first == sample.end()) return;
  const bool has_header = first != sample.begin();
  bool is_one_column = has_header && first[-1].cells.places == std::vector{0};
  for (const SampleLine& line : std::span(first, sample.end())) {
    const std::string_view text = trim(line.text);
    if (text.find_first_of(" .(") != std::string_view::npos || !parse_number(text, ',')) return;
    const std::size_t comma = text.find(',');
    // Nobody writes a whole number as -0 or 05.
    is_one_column |= comma == std::string_view::npos || text.starts_with("-0,") ||
                     (text.size() > comma + 2 && text[comma + 1] == '0');
  }
  layout.comma_is_ambiguous = !is_one_column && !has_header;
  if (!is_one_column) return;
  layout.separator = blanks;
  split_all(sample, blanks);
}

/// Whether `line` is `next` but for an empty first cell, as a header above labelled rows is.
bool has_empty_corner(const SampleLine& line, const SampleLine& next) {
  const std::vector<int>& below = next.cells.places;
  return below.size() > 1 && line.cells.places == std::vector(below.begin() + 1, below.end());
}

/// Whether the cells from `from` on are 0, 1, 2 or 1, 2, 3.
bool numbers_its_columns(const SampleLine& line, std::size_t from) {
  const std::span texts = std::span(line.cells.texts).subspan(from);
  std::int64_t next = texts[0] == "0" ? 0 : 1;
  return std::all_of(texts.begin(), texts.end(),
                     [&](std::string_view text) { return parse_integer(text) == next++; });
}

/// Whether numbers beside an empty corner are labels, and not a row that lacks its first entry:
/// they count, or the rows below begin with the same.
bool is_header_of_numbers(std::span<const SampleLine> lines) {
  if (lines.size() < 2 || !has_empty_corner(lines[0], lines[1])) return false;
  const std::vector<std::string_view>& labels = lines[0].cells.texts;
  bool is_repeated_below = labels.size() > 1 && labels[0] != labels[1];
  for (std::size_t k = 0; k < labels.size() && k + 1 < lines.size(); ++k) {
    const std::vector<std::string_view>& row = lines[k + 1].cells.texts;
    is_repeated_below = is_repeated_below && !row.empty() && row[0] == labels[k];
  }
  return is_repeated_below || numbers_its_columns(lines[0], 0);
}

/// A first row with a mistyped number must not pass for a header.
bool is_faulty_row(const SampleLine& line, const SampleLine& next) {
  const std::vector<std::string_view>& texts = line.cells.texts;
  if (line.cells.places != next.cells.places) return false;
  if (line.kind == Kind::text) return texts.size() > 1 && is_number(texts[0]);
  if (line.kind == Kind::labelled_numbers && next.cells.texts[0].starts_with('(')) return true;
  return line.kind == Kind::labelled_numbers && texts.size() > 2 && !numbers_its_columns(line, 1);
}

/// The first row of numbers, or the end.
Sample::const_iterator find_first_row(const Sample& sample, TableLayout& layout) {
  const auto is = [](Kind kind) { return [kind](const SampleLine& l) { return l.kind == kind; }; };
  layout.has_labels = std::count_if(sample.begin(), sample.end(), is(Kind::labelled_numbers)) >
                      std::count_if(sample.begin(), sample.end(), is(Kind::numbers));
  if (layout.has_labels) {
    const auto last = std::find_if(sample.rbegin(), sample.rend(), is(Kind::labelled_numbers));
    return std::find_if(sample.begin(), sample.end(), [&](const SampleLine& line) {
      return line.kind != Kind::text && line.cells.texts.size() == last->cells.texts.size();
    });
  }
  auto first = std::find_if(sample.begin(), sample.end(), is(Kind::numbers));
  if (first == sample.end()) return first;
  if (is_header_of_numbers({first, sample.end()})) ++first;
  if (first == sample.begin()) return first;
  const SampleLine& above = first[-1];
  layout.has_labels = has_empty_corner(above, *first);
  return is_faulty_row(above, *first) ? first - 1 : first;
}

std::vector<std::string> keys_of(const Cells& cells) {
  std::vector<std::string> keys;
  keys.reserve(cells.texts.size());
  for (const std::string_view text : cells.texts) keys.push_back(column_key(text.substr(0, 100)));
  return keys;
}

}  // namespace

std::optional<TableLayout> find_layout(LineReader lines) {
  Sample sample = take_sample(lines);
  TableLayout layout{.separator = find_separator(sample)};
  split_all(sample, layout.separator);
  settle_lone_commas(sample, layout);
  const auto first = find_first_row(sample, layout);
  if (first == sample.end()) return {};
  layout.first_line = first->number;
  if (first != sample.begin()) layout.header = keys_of(first[-1].cells);
  if (!layout.header.empty() && layout.separator != blanks) {
    layout.lacks_last_cell = first[-1].cells.places.back() == first->cells.places.back() + 1 &&
                             trim(first->text).ends_with(layout.separator);
  }
  Cells comment;
  comment.split(first->comment_above, layout.separator);
  layout.comment = keys_of(comment);
  for (const SampleLine& line : std::span(first, sample.cend())) {
    for (std::size_t k = layout.has_labels ? 1 : 0; k < line.cells.texts.size(); ++k) {
      if (layout.decimal_mark == 0) layout.decimal_mark = mark_shown_by(line.cells.texts[k]);
    }
  }
  return layout;
}

}  // namespace qlsbench::formats::plain_text
