#include "formats/harwell_boeing/fortran_fields.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats::harwell_boeing {
namespace {

using Fields = std::vector<Field>;

class FormatParser {
 public:
  explicit FormatParser(std::string_view text) : text_(lower_case(text)) {
    std::erase(text_, ' ');
    rest_ = text_;
  }

  std::optional<LineFormat> parse() {
    if (!accept("(") || !group(0) || fields_.empty()) return {};
    LineFormat format{std::exchange(fields_, {}), {}};
    rest_ = last_group_;
    offset_ = 0;
    steps_ = 0;
    format.later_lines =
        !rest_.empty() && group(0) && !fields_.empty() ? fields_ : format.first_line;
    return format;
  }

 private:
  bool accept(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  std::optional<int> number() {
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    if (digits.empty() || digits.size() > 4) return {};
    rest_.remove_prefix(digits.size());
    return static_cast<int>(parse_integer(digits).value());
  }

  /// The items up to the closing bracket.
  bool group(int depth) {
    while (!accept(")")) {
      // These say how signs are written and when writing stops, and change nothing in reading.
      if (accept(",") || accept("sp") || accept("ss") || accept("s") || accept("bn") ||
          accept(":")) {
        continue;
      }
      const std::string_view item = rest_;
      const bool is_negative = accept("-");
      const int count = number().value_or(1);
      if (depth == 0 && rest_.starts_with('(')) last_group_ = item;
      if (accept("p")) {
        scale_ = is_negative ? -count : count;
      } else if (accept("x")) {
        offset_ += count;
      } else if (!repeat(count, depth)) {
        return false;
      }
    }
    return true;
  }

  bool repeat(int count, int depth) {
    constexpr int most_steps = 20'000;
    const std::string_view item = rest_;
    for (int k = 0; k < count; ++k) {
      rest_ = item;
      if (++steps_ > most_steps || depth > 4 || !(accept("(") ? group(depth + 1) : field())) {
        return false;
      }
    }
    return count > 0;
  }

  bool field() {
    const bool is_integer = accept("i");
    if (!is_integer && !(accept("es") || accept("en") || accept("e") || accept("d") ||
                         accept("f") || accept("g"))) {
      return false;
    }
    const std::size_t width = number().value_or(0);
    const int decimals = accept(".") ? number().value_or(0) : 0;
    if (accept("e")) number();
    fields_.push_back({offset_, width, is_integer ? 0 : decimals, is_integer ? 0 : scale_});
    offset_ += width;
    return width > 0;
  }

  std::string text_;
  std::string_view rest_;
  std::string_view last_group_;
  Fields fields_;
  std::size_t offset_ = 0;
  int scale_ = 0;
  int steps_ = 0;
};

/// Fortran ignores blanks within a number, and takes a sign alone as the start of an exponent.
std::optional<double> parse_loosely(std::string_view text, const Field& field) {
  std::string number = lower_case(text);
  std::erase(number, ' ');
  const std::size_t cut = std::min(number.find_first_of("edq+-", 1), number.size());
  std::string_view exponent = std::string_view(number).substr(cut);
  const std::string_view mantissa = std::string_view(number).substr(0, cut);
  std::optional<std::int64_t> power = -field.scale;
  if (!exponent.empty()) power = parse_integer(exponent.substr(exponent[0] >= 'a' ? 1 : 0));
  if (!power || *power < -9999 || *power > 9999) return {};
  if (mantissa.find('.') == std::string_view::npos) *power -= field.decimals;
  return parse_real(fmt::format("{}e{}", mantissa, *power));
}

std::optional<double> parse_field(std::string_view text, const Field& field) {
  const bool is_plain = (field.decimals == 0 || text.find('.') != std::string_view::npos) &&
                        (field.scale == 0 || text.find('E') != std::string_view::npos);
  const auto value = is_plain ? parse_real(text) : std::nullopt;
  return value ? value : parse_loosely(text, field);
}

/// Whether blanks split the line into as many numbers as `numbers` has room for.
bool read_by_blanks(std::string_view line, const Fields& format, std::vector<double>& numbers) {
  std::size_t count = 0;
  for (std::size_t end = 0; true; ++count) {
    const std::size_t start = line.find_first_not_of(' ', end);
    if (start == std::string_view::npos) return count == numbers.size();
    if (count == numbers.size()) return false;
    end = line.find(' ', start);
    const auto number = parse_field(line.substr(start, end - start), format[count]);
    if (!number) return false;
    numbers[count] = *number;
  }
}

void read_by_widths(std::string_view line, const Fields& format, std::vector<double>& numbers,
                    std::string_view what, const LineReader& lines) {
  // SciPy writes each field one narrower than it says.
  const bool is_narrow = numbers.size() > 1 && format[0].decimals > 0 &&
                         line.size() == numbers.size() * (format[0].width - 1);
  for (std::size_t k = 0; k < numbers.size(); ++k) {
    const std::size_t offset = std::min(format[k].offset - (is_narrow ? k : 0), line.size());
    const std::string_view text = trim(line.substr(offset, format[k].width - (is_narrow ? 1 : 0)));
    if (trim(line.substr(offset)).empty()) {
      lines.fail(
          fmt::format("the line has {} of {}, not {}: the file is cut short, or a count is "
                      "wrong",
                      k, what, numbers.size()));
    }
    const auto number = text.empty() ? 0 : parse_field(text, format[k]);
    if (!number) {
      lines.fail(fmt::format("{}, from column {}, cannot be one of {}", in_quotes(text), offset + 1,
                             what));
    }
    numbers[k] = *number;
  }
}

/// Writers that are not in Fortran repeat the first line's layout, which the line's length shows.
const Fields& fields_of_later_line(const LineFormat& format, std::string_view line,
                                   std::int64_t numbers_left) {
  const Fields& first = format.first_line;
  const Field& last = first[std::min(numbers_left, std::ssize(first)) - 1];
  const bool repeats_first = line.find_last_not_of(' ') + 1 == last.offset + last.width;
  return repeats_first ? first : format.later_lines;
}

}  // namespace

LineFormat parse_line_format(std::string_view text, const LineReader& lines) {
  auto format = FormatParser(text).parse();
  if (!format) lines.fail(in_quotes(text) + " is not a Fortran format for numbers, as (16I5) is");
  return std::move(*format);
}

void read_fields(LineReader& lines, const LineFormat& format, std::int64_t count,
                 std::string_view what, const std::function<void(double)>& visit) {
  std::vector<double> numbers;
  for (std::int64_t done = 0; done < count; done += std::ssize(numbers)) {
    const auto line = lines.next();
    if (!line) {
      lines.fail(
          fmt::format("the file ends after {} of {}, but its header promises {}: it is cut "
                      "short, or the count is wrong",
                      done, what, count));
    }
    const Fields& fields =
        done == 0 ? format.first_line : fields_of_later_line(format, *line, count - done);
    numbers.resize(std::min(count - done, std::ssize(fields)));
    if (!read_by_blanks(*line, fields, numbers)) {
      read_by_widths(*line, fields, numbers, what, lines);
    }
    for (const double number : numbers) {
      if (!std::isfinite(number)) lines.fail(fmt::format("one of {} is not finite", what));
      visit(number);
    }
  }
}

}  // namespace qlsbench::formats::harwell_boeing
