#pragma once

#include <cstdint>

#include "formats/matrix_market/banner.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::matrix_market {

inline constexpr std::int64_t max_rows = 100'000'000;
/// Twice this, for the other triangle, still fits Eigen's 32-bit indices.
inline constexpr std::int64_t max_entries = 1'000'000'000;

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
