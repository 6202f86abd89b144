#include "formats/plain_text/cells.hpp"

#include <algorithm>
#include <string>

#include "text/csv_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats::plain_text {
namespace {

constexpr auto not_found = std::string_view::npos;

bool is_blank(char c) {
  return c == ' ' || c == '\t';
}

/// Whether a comment begins at `at`: not the sign in "50 %", nor "#N/A".
bool opens_comment(std::string_view line, std::size_t at) {
  if (line[at] == '#') return is_comment(line.substr(at));
  return line[at] == '%' && at + 2 < line.size() &&
         line.find_first_not_of(" \t%;,|+-.0123456789", at) != not_found;
}

std::optional<double> parse_part(std::string_view text, char mark) {
  if (mark == '.' || text.find('.') == not_found) {
    if (const auto value = parse_real(text)) return value;
  }
  constexpr std::size_t longest = 1000;
  if (text.size() > longest || text.find_first_of("0123456789") == not_found) return {};
  std::string spelled(text);
  if (mark == ',' && text.find('.') == not_found) {
    std::replace(spelled.begin(), spelled.end(), ',', '.');
    if (const auto value = parse_real(spelled)) return value;
  }
  const auto plain = read_with_mark(std::string(text), mark);
  return plain ? parse_real(*plain) : std::nullopt;
}

std::optional<std::complex<double>> parse_complex(std::string_view text, char mark) {
  if (text.starts_with('(') && text.ends_with(')')) text = text.substr(1, text.size() - 2);
  if (text.ends_with("im")) text.remove_suffix(1);
  if (text.empty() || std::string_view("ijIJ").find(text.back()) == not_found) return {};
  std::string sum(text.substr(0, text.size() - 1));
  std::erase(sum, ' ');
  const auto is_sign = [&](std::size_t k) { return sum[k] == '+' || sum[k] == '-'; };
  std::size_t cut = 1;
  while (cut < sum.size() && !(is_sign(cut) && sum[cut - 1] < 'A')) ++cut;
  if (cut >= sum.size()) cut = 0;
  // Older NumPy writes (1+-2j).
  const std::size_t second = sum.compare(cut, 2, "+-") == 0 ? cut + 1 : cut;
  const auto real = cut == 0 ? 0 : parse_part(std::string_view(sum).substr(0, cut), mark);
  const auto imaginary = parse_part(std::string_view(sum).substr(second), mark);
  if (!real || !imaginary) return {};
  return std::complex(*real, *imaginary);
}

/// As C++, Fortran and Octave write a complex number.
std::optional<std::complex<double>> parse_pair(std::string_view text) {
  const std::size_t comma = text.find(',');
  if (!text.starts_with('(') || !text.ends_with(')') || comma == not_found) return {};
  const auto real = parse_real(trim(text.substr(1, comma - 1)));
  const auto imaginary = parse_real(trim(text.substr(comma + 1, text.size() - comma - 2)));
  if (!real || !imaginary) return {};
  return std::complex(*real, *imaginary);
}

}  // namespace

bool is_comment(std::string_view line) {
  if (!line.starts_with('#')) {
    return line.starts_with('%') || line.starts_with('!') || line.starts_with("//");
  }
  const auto errors = {"#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"};
  return std::none_of(errors.begin(), errors.end(),
                      [&](const char* error) { return line.starts_with(error); });
}

void Cells::split(std::string_view line, char separator) {
  texts.clear();
  places.clear();
  const bool by_blanks = separator == blanks;
  if (by_blanks) line = trim(line);
  const auto ends_cell = [&](char c) { return by_blanks ? is_blank(c) : c == separator; };
  std::size_t at = 0;
  for (int place = 0; at < line.size(); ++at, ++place) {
    while (at < line.size() && is_blank(line[at]) && (by_blanks || line[at] != separator)) ++at;
    const std::size_t start = at;
    if (at < line.size() && line[at] == '"') at = std::min(line.find('"', at + 1), line.size());
    if (at < line.size() && line[at] == '(') at = std::min(line.find(')', at), line.size());
    bool has_comment = false;
    for (; at < line.size() && !ends_cell(line[at]); ++at) {
      if (line[at] > '%' || at == 0 || !is_blank(line[at - 1])) continue;
      has_comment = opens_comment(line, at);
      if (has_comment) break;
    }
    std::string_view text = trim(line.substr(start, at - start));
    if (text.size() > 1 && text.starts_with('"') && text.ends_with('"')) {
      text = trim(text.substr(1, text.size() - 2));
    }
    // hypre sets a comma between the parts of a complex value.
    if (!text.empty() && !(by_blanks && text == ",")) {
      places.push_back(by_blanks ? static_cast<int>(texts.size()) : place);
      texts.push_back(text);
    }
    if (has_comment) break;
  }
  if (!by_blanks || texts.empty() || !texts.back().ends_with(';')) return;
  texts.back().remove_suffix(1);  // as a row ends in MATLAB
  if (!texts.back().empty()) return;
  texts.pop_back();
  places.pop_back();
}

std::optional<Number> parse_number(std::string_view text, char mark) {
  if (text.empty()) return {};
  if (text.back() > '9' || text.back() == ')') {
    if (const auto value = parse_complex(text, mark)) return Number{*value, true};
    if (const auto value = parse_pair(text); value && mark == '.')
      return Number{*value, true, true};
  }
  const auto value = parse_part(text, mark);
  return value ? std::optional(Number{*value}) : std::nullopt;
}

char mark_shown_by(std::string_view text) {
  if (text.find_first_of(".,") == not_found) return 0;
  const bool point = parse_number(text, '.').has_value();
  if (point == parse_number(text, ',').has_value()) return 0;
  return point ? '.' : ',';
}

}  // namespace qlsbench::formats::plain_text
