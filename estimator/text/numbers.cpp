#include "text/numbers.hpp"

#include <fast_float/fast_float.h>
#include <fmt/compile.h>

#include <array>
#include <charconv>
#include <cmath>

namespace qlsbench {
namespace {

std::string_view without_plus(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  return text;
}

}  // namespace

std::optional<double> parse_real(std::string_view text) {
  text = without_plus(text);
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, status] = fast_float::from_chars(text.data(), end, value);
  if (status == std::errc::invalid_argument) return {};
  if (stop == end) return value;

  // Fortran writes D for E, and drops the letter from a three-digit exponent.
  const std::string_view mantissa(text.data(), stop);
  std::string_view exponent(stop, end);
  if (exponent[0] == 'd' || exponent[0] == 'D') {
    exponent.remove_prefix(1);
  } else if (exponent.size() != 4 || mantissa.find('.') == std::string_view::npos) {
    return {};
  }
  const std::string spelled = fmt::format("{}e{}", mantissa, exponent);
  end = spelled.data() + spelled.size();
  if (fast_float::from_chars(spelled.data(), end, value).ptr != end) return {};
  return value;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  text = without_plus(text);
  std::int64_t value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, status] = std::from_chars(text.data(), end, value);
  if (status != std::errc() || stop != end) return {};
  return value;
}

std::optional<std::int64_t> parse_whole_number(std::string_view text) {
  if (const auto exact = parse_integer(text)) return exact;
  const auto value = parse_real(text);
  if (!value || !(std::abs(*value) <= 0x1p53) || *value != std::floor(*value)) return {};
  return static_cast<std::int64_t>(*value);
}

void append_real(std::string& out, double value) {
  std::array<char, 32> digits;
  out.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), value));
}

std::string format_real(double value) {
  std::string text;
  append_real(text, value);
  return text;
}

std::string format_count(std::int64_t count) {
  return fmt::format("{}", fmt::group_digits(count));
}

std::string count_of(std::int64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", format_count(count), noun, count == 1 ? "" : "s");
}

std::string format_bytes(double bytes) {
  constexpr std::array units = {"bytes", "kB", "MB", "GB", "TB", "PB"};
  std::size_t unit = 0;
  for (; bytes >= 999.5 && unit + 1 < units.size(); ++unit) bytes /= 1000;
  return fmt::format("{:.3g} {}", bytes, units[unit]);
}

}  // namespace qlsbench
