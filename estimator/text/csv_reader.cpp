#include "text/csv_reader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "qlsbench/error.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr int max_lines_above_header = 100;
constexpr std::size_t max_columns = 1 << 16;

/// Reuses the strings in `cells`. False if the record ends inside quotes.
bool split_record(std::string_view record, char separator, std::vector<std::string>& cells) {
  std::size_t count = 0;
  for (bool more = true; more && count <= max_columns; ++count) {
    if (cells.size() == count) cells.emplace_back();
    std::string& cell = cells[count];
    cell.clear();
    while (record.starts_with(' ')) record.remove_prefix(1);
    for (bool reopened = false; record.starts_with('"'); reopened = true) {
      const std::size_t close = record.find('"', 1);
      if (close == npos) return false;
      if (reopened) cell += '"';
      cell += record.substr(1, close - 1);
      record.remove_prefix(close + 1);
    }
    const std::size_t end = record.find(separator);
    cell += record.substr(0, end);
    more = end != npos;
    if (more) record.remove_prefix(end + 1);
  }
  cells.resize(count);
  return true;
}

bool is_blank(const std::string& cell) {
  return trim(cell).empty();
}

bool is_utf8(std::string_view line) {
  std::string text(line);
  std::erase(text, '\t');
  return printable(text) == text;
}

bool fits(const std::string& heading, const ColumnNames& names) {
  return std::find(names.begin(), names.end(), column_key(heading)) != names.end();
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  for (auto at = text.find(from); at != npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
}

constexpr std::size_t longest_number = 1000;

}  // namespace

std::optional<std::string> read_with_mark(std::string text, char mark) {
  replace_all(text, "\u2212", "-");
  const std::string other(1, mark == '.' ? ',' : '.');
  for (const char* gap : {" ", "'", "\u00a0", "\u202f", "\u2009", "\u2019"}) {
    replace_all(text, gap, other);
  }
  const std::size_t start = std::min(text.find_first_not_of("+-"), text.size());
  const std::size_t end =
      std::min(text.find_first_not_of("0123456789" + other, start), text.size());
  if (text.find(other, end) != npos) return {};
  const auto groups = split(std::string_view(text).substr(start, end - start), other[0]);
  if (groups.size() > 1) {
    if (groups[0].empty() || groups[0].size() > 3 || groups[0][0] == '0') return {};
    const auto three_digits = [](const std::string& group) { return group.size() == 3; };
    if (!std::all_of(groups.begin() + 1, groups.end(), three_digits)) return {};
    if (end < text.size() && text[end] != mark) return {};
  }
  replace_all(text, other, "");
  std::replace(text.begin(), text.end(), mark, '.');
  return parse_real(text) ? std::optional(text) : std::nullopt;
}

std::string column_key(std::string_view heading) {
  std::string key = lower_case(trim(heading));
  for (const char* gap : {" ", "_", "-", "\u00a0", "\n"}) replace_all(key, gap, "");
  replace_all(key, "Κ", "κ");
  if (key.starts_with('#')) key.erase(0, 1);  // as numpy.savetxt writes a header
  return key;
}

CsvReader::CsvReader(LineReader lines, const std::vector<ColumnNames>& required)
    : lines_(std::move(lines)) {
  read_header(required);
}

void CsvReader::read_header(const std::vector<ColumnNames>& required) {
  std::optional<std::string> nearest_miss;
  std::size_t fewest_missing = required.size();
  for (int i = 0; i < max_lines_above_header; ++i) {
    const auto line = lines_.next();
    if (!line) break;
    if (line->size() > max_columns * 16) continue;
    for (const char separator : {',', ';', '\t', '|'}) {
      if (!split_record(*line, separator, header_)) continue;
      std::vector<std::string_view> missing;
      for (const ColumnNames& names : required) {
        const auto matches = [&](const std::string& heading) { return fits(heading, names); };
        if (std::none_of(header_.begin(), header_.end(), matches)) missing.push_back(names[0]);
      }
      if (missing.empty()) {
        separator_ = separator;
        while (!header_.empty() && is_blank(header_.back())) header_.pop_back();
        for (std::string& heading : header_) heading = std::string(trim(heading));
        return;
      }
      if (missing.size() < fewest_missing) {
        fewest_missing = missing.size();
        nearest_miss = lines_.locate(
            fmt::format("the header has no column {}{}", fmt::join(missing, ", "),
                        is_utf8(*line) ? "" : "; it is not UTF-8, so save it as 'CSV UTF-8'"));
      }
    }
  }
  std::vector<std::string_view> names;
  names.reserve(required.size());
  for (const ColumnNames& spellings : required) names.push_back(spellings[0]);
  throw Error(nearest_miss.value_or(fmt::format("{}: no line is a header with the columns {}",
                                                lines_.name(), fmt::join(names, ", "))));
}

std::optional<std::size_t> CsvReader::find_column(const ColumnNames& names) const {
  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < header_.size(); ++i) {
    if (!fits(header_[i], names)) continue;
    if (found) {
      lines_.fail(fmt::format("the columns {} and {} could both be {}; rename or remove one",
                              in_quotes(header_[*found]), in_quotes(header_[i]), names[0]));
    }
    found = i;
  }
  return found;
}

bool CsvReader::next_row() {
  while (auto line = lines_.next()) {
    const bool has_quotes = line->find('"') != npos;
    if (!split_record(*line, separator_, cells_)) {
      const std::string unclosed = lines_.locate("a quote opens here and is never closed");
      std::string record(*line);
      do {
        line = lines_.next();
        if (!line || record.size() > max_columns) throw Error(unclosed);
        record.append("\n").append(*line);
      } while (!split_record(record, separator_, cells_));
    }
    while (cells_.size() > header_.size() && is_blank(cells_.back())) cells_.pop_back();
    if (std::all_of(cells_.begin(), cells_.end(), is_blank)) continue;
    if (separator_ != ',' || has_quotes || !saw_decimal_point_) note_decimal_marks();
    return true;
  }
  return false;
}

void CsvReader::note_decimal_marks() {
  for (const std::string& cell : cells_) {
    const bool could_tell = cell.find(',') != npos ? !saw_decimal_comma_ || !saw_decimal_point_
                                                   : !saw_decimal_point_ && cell.find('.') != npos;
    if (!could_tell || cell.size() > longest_number) continue;
    const bool point = read_with_mark(std::string(trim(cell)), '.').has_value();
    const bool comma = read_with_mark(std::string(trim(cell)), ',').has_value();
    saw_decimal_point_ |= point && !comma;
    saw_decimal_comma_ |= comma && !point;
  }
}

std::string_view CsvReader::text(std::size_t column) const {
  if (cells_.size() != header_.size()) {
    lines_.fail(fmt::format("the row has {} and the header {}", count_of(cells_.size(), "cell"),
                            header_.size()));
  }
  std::string_view cell = trim(cells_[column]);
  if (cell.starts_with('\'') && looks_like_formula(cell)) cell.remove_prefix(1);
  return cell;
}

std::string CsvReader::with_decimal_point(std::size_t column) const {
  std::string cell(text(column));
  if (cell.size() > longest_number) fail_at(column, "is not a number");
  const auto point = read_with_mark(cell, '.');
  const auto comma = read_with_mark(cell, ',');
  if (!point && !comma) fail_at(column, "is not a number");
  if (!point || !comma || *point == *comma) return point ? *point : *comma;
  if (saw_decimal_point_ != saw_decimal_comma_) return saw_decimal_point_ ? *point : *comma;
  // Semicolons hint at decimal commas, so that there a point may set off thousands.
  if (*point == cell && separator_ != ';' && !saw_decimal_comma_) return cell;
  fail_at(column, fmt::format("could mean {} or {}; write it without a thousands separator, or "
                              "with a fourth decimal",
                              *point, *comma));
}

std::optional<double> CsvReader::real(std::size_t column) const {
  const std::string_view cell = text(column);
  if (cell.empty()) return {};
  const bool plain = !saw_decimal_comma_ && (saw_decimal_point_ || separator_ != ';');
  auto value = plain ? parse_real(cell) : std::nullopt;
  if (!value) value = parse_real(with_decimal_point(column));
  if (!value || !std::isfinite(*value)) fail_at(column, "is not a finite number");
  return value;
}

std::optional<std::int64_t> CsvReader::integer(std::size_t column) const {
  if (text(column).empty()) return {};
  auto value = parse_integer(text(column));
  if (!value) value = parse_whole_number(with_decimal_point(column));
  if (!value) fail_at(column, "is not a whole number");
  return value;
}

void CsvReader::fail_at(std::size_t column, std::string_view cause) const {
  lines_.fail(fmt::format("{}: {} {}", printable(header_[column]), in_quotes(text(column)), cause));
}

}  // namespace qlsbench
