#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/plain_text/number_table.hpp"

namespace qlsbench::formats::plain_text {

/// An array in a text file whose writer says how it is laid out, so that nothing is guessed.
struct Variable {
  enum class Form {
    rows,      ///< a row of the matrix on each line
    columns,   ///< a value on each line, column by column
    diagonal,  ///< a value on each line
    range,     ///< the first value, the limit and the step
    triplets,  ///< counted from 1
  };

  std::string name = {};
  Form form = Form::rows;
  StatedSize size = {};
  std::string own_rhs = {};
  std::optional<TableReader> numbers = {};
  /// The first fault in its lines, which matters only if this variable is chosen.
  std::string fault = {};

  /// Takes a line of numbers that blanks separate, the last that `lines` gave.
  void add_line(std::string_view line, const LineReader& lines, const Warn& warn);
};

/// `place` is what messages call it: FILE or FILE:NAME.
Array to_array(Variable variable, const std::string& place, const Purpose& purpose);

}  // namespace qlsbench::formats::plain_text
