#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/plain_text/cells.hpp"
#include "formats/plain_text/stated_size.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::formats::plain_text {

/// How a table of numbers is written, as its first lines show.
struct TableLayout {
  char separator = blanks;
  char decimal_mark = 0;  ///< 0 if no number has shown it
  /// Each line is like 6,5: one number, or two.
  bool comma_is_ambiguous = false;
  std::int64_t first_line = 0;  ///< of the numbers
  bool has_labels = false;      ///< whether each row's first cell is its name
  /// The first row ends with an empty cell that the header has a name for.
  bool lacks_last_cell = false;
  /// The cells of the line above the numbers, and of the comment there, as `column_key` gives them.
  std::vector<std::string> header = {};
  std::vector<std::string> comment = {};
  StatedSize stated = {};
};

/// Nothing if no line near the top is a row of numbers.
std::optional<TableLayout> find_layout(LineReader lines);

}  // namespace qlsbench::formats::plain_text
