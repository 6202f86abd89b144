#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/matrix_market/header.hpp"
#include "qlsbench/error.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::matrix_market {

/// The entries of a Matrix Market file as it lists them: not yet summed or mirrored.
struct Listing {
  struct Position {
    int row;  ///< from 0
    int column;
  };
  /// Entries from this one on stand on consecutive lines.
  struct Run {
    std::size_t entry;
    std::int64_t line;
  };

  std::string file;
  Header header;
  Field field = Field::real;
  Symmetry symmetry = Symmetry::general;
  std::vector<Position> positions = {};
  std::vector<double> real = {};
  std::vector<double> imaginary = {};  ///< empty unless the field is complex
  std::vector<Run> runs = {};

  /// Whether some entry lies strictly below the diagonal, or above it.
  [[nodiscard]] bool lists_lower_triangle() const;
  [[nodiscard]] bool lists_upper_triangle() const;

  /// "FILE:LINE: message", for the size line.
  [[nodiscard]] std::string locate(std::string_view message) const;
  /// Throws `Error` naming the last line that lists `position`.
  [[noreturn]] void fail_at(Position position, std::string_view cause) const;
};

/// Memory grows with what the file holds, never with what it claims.
Listing read_listing(LineReader lines, const Warn& warn);

}  // namespace qlsbench::matrix_market
