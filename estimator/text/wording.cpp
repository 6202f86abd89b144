#include "text/wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include <tuple>
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

bool starts_character(char byte) {
  return (byte & 0xc0) != 0x80;
}

/// The first `width` characters.
std::string_view head(std::string_view text, std::size_t width) {
  std::size_t end = 0;
  while (end < text.size() && (!starts_character(text[end]) || width-- > 0)) ++end;
  return text.substr(0, end);
}

std::string with_bare_exponent(const std::string& number) {
  const std::size_t e = number.find('e');
  if (e == std::string::npos) return number;
  return fmt::format("{}e{}", number.substr(0, e), std::stoi(number.substr(e + 1)));
}

}  // namespace

std::string rounded(double value) {
  if (value < 999.5) return with_bare_exponent(fmt::format("{:.3g}", value));
  return with_bare_exponent(fmt::format("{:.2e}", value));
}

std::string amount(double value) {
  if (value < 999.5 || value >= 999'500) return rounded(value);
  return format_count(static_cast<std::int64_t>(parse_real(rounded(value)).value()));
}

std::string duration(double seconds) {
  // Each unit's name, its seconds, and how many of it there must be.
  constexpr std::array<std::tuple<const char*, double, double>, 10> units = {
      {{"years", 365.25 * 86400, 2},
       {"days", 86400, 2},
       {"hours", 3600, 2},
       {"minutes", 60, 2},
       {"s", 1, 1},
       {"ms", 1e-3, 1},
       {"µs", 1e-6, 1},
       {"ns", 1e-9, 1},
       {"ps", 1e-12, 1},
       {"fs", 1e-15, 1}}};
  for (const auto& [name, length, least] : units) {
    if (seconds >= least * length) return fmt::format("{} {}", amount(seconds / length), name);
  }
  return rounded(seconds) + " s";
}

std::string tick_label(double value) {
  return with_bare_exponent(fmt::format("{:.3g}", value));
}

std::string exact(double value) {
  if (value >= 0.01) return format_real(value);
  std::array<char, 32> digits{};
  const auto end =
      std::to_chars(digits.begin(), digits.end(), value, std::chars_format::scientific);
  return with_bare_exponent({digits.data(), end.ptr});
}

std::string with_powers_of_ten(std::string_view text, std::string_view open,
                               std::string_view close) {
  std::string result;
  while (!text.empty()) {
    const std::size_t start = std::min(text.find_first_of("0123456789"), text.size());
    const std::size_t e = std::min(text.find_first_not_of("0123456789.", start), text.size());
    int exponent = 0;
    const char* const end = text.data() + text.size();
    const auto parsed = std::from_chars(std::min(text.data() + e + 1, end), end, exponent);
    if (parsed.ec != std::errc() || text[e] != 'e') {
      result += text.substr(0, e);
      text.remove_prefix(e);
      continue;
    }
    result += text.substr(0, start);
    const std::string_view mantissa = text.substr(start, e - start);
    if (mantissa != "1") result += fmt::format("{}×", mantissa);
    result += fmt::format("10{}{}{}{}", open, exponent < 0 ? "−" : "", std::abs(exponent), close);
    text.remove_prefix(parsed.ptr - text.data());
  }
  return result;
}

std::string percentage(std::int64_t part, std::int64_t whole) {
  const double share = 100 * static_cast<double>(part) / static_cast<double>(whole);
  if (part > 0 && share < 1) return "<1%";
  if (part < whole && share > 99) return ">99%";
  return fmt::format("{:.0f}%", share);
}

std::size_t width_of(std::string_view text) {
  return std::count_if(text.begin(), text.end(), starts_character);
}

std::string shortened(std::string_view text, std::size_t width) {
  if (width_of(text) <= width) return std::string(text);
  return std::string(head(text, std::max<std::size_t>(width, 1) - 1)) + "…";
}

std::string wrapped(std::string_view paragraph, std::size_t indent, std::size_t later_indent,
                    std::size_t width) {
  std::string text;
  std::string line(indent, ' ');
  bool has_word = false;
  for (const std::string& word : split(paragraph, ' ')) {
    if (has_word && width_of(line) + 1 + width_of(word) > width) {
      text += line + '\n';
      line.assign(later_indent, ' ');
    } else if (has_word) {
      line += ' ';
    }
    line += word;
    has_word = true;
  }
  return text + line + '\n';
}

std::string aligned(const TextTable& rows, std::size_t indent) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  std::string text;
  for (const auto& row : rows) {
    std::string line(indent, ' ');
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - width_of(row[i]), ' ');
      line += i == 0 ? row[i] + padding : "  " + padding + row[i];
    }
    text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
  }
  return text;
}

}  // namespace qlsbench
