#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "text/line_reader.hpp"

namespace qlsbench::formats::harwell_boeing {

/// Where a number stands on a line, and how Fortran reads it.
struct Field {
  std::size_t offset;
  std::size_t width;
  int decimals;  ///< implied, if the number has no point
  int scale;     ///< the k of kP: a number without an exponent is divided by 10ᵏ
};

struct LineFormat {
  std::vector<Field> first_line;
  /// Fortran begins each later line at the format's last group in brackets, if it has one.
  std::vector<Field> later_lines;
};

/// For "(16I5)", "(1P,4D20.12)" or "(3(1X,ES24.16E3))", on the last line that `lines` gave.
LineFormat parse_line_format(std::string_view text, const LineReader& lines);

/// Gives `count` numbers from the next lines to `visit`. Fields may touch. A line that blanks split
/// into just the right count is read by those, as many writers do not keep to their own widths.
void read_fields(LineReader& lines, const LineFormat& format, std::int64_t count,
                 std::string_view what, const std::function<void(double)>& visit);

}  // namespace qlsbench::formats::harwell_boeing
