#pragma once

#include <complex>
#include <optional>
#include <string_view>
#include <vector>

namespace qlsbench::formats::plain_text {

/// As a separator, any run of spaces and tabs.
inline constexpr char blanks = ' ';

/// Whether a trimmed line is a comment. A spreadsheet's #N/A is none.
bool is_comment(std::string_view line);

/// The cells of a line that are not empty, without their quotes and without a comment at the end.
struct Cells {
  std::vector<std::string_view> texts;
  std::vector<int> places;  ///< of each, counting the empty ones

  void split(std::string_view line, char separator);
};

struct Number {
  std::complex<double> value;
  bool is_complex = false;  ///< as written
  bool is_pair = false;     ///< written as (re,im)
};

/// 1.5, 1 234.5, 1+2i, (1+2j), (1,2) or 1.0 + 2.0im, with that decimal mark. It may not be finite.
std::optional<Number> parse_number(std::string_view text, char mark);

/// The decimal mark that `text` shows beyond doubt, or 0.
char mark_shown_by(std::string_view text);

}  // namespace qlsbench::formats::plain_text
