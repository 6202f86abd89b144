#pragma once

#include <cstdint>

#include "formats/matrix_market/banner.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::matrix_market {

/// All that stands before the first entry.
struct Header {
  Banner banner;                       ///< empty if there is none
  Layout layout = Layout::coordinate;  ///< as the size line shows it
  int indices = 0;                     ///< how many open each entry
  int rows = 0;
  int columns = 0;
  std::int64_t entries = 0;  ///< of an array: rows × columns, even if a triangle is listed
  std::int64_t size_line = 0;
};

/// Reads up to the size line. Throws `Error` if that is malformed or past a limit.
Header read_header(LineReader& lines);

}  // namespace qlsbench::matrix_market
