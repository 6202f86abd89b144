#pragma once

#include <cstdint>
#include <string_view>

namespace qlsbench::formats::plain_text {

/// What the comments and titles above the numbers say of the matrix. What they leave out is 0.
struct StatedSize {
  std::int64_t rows = 0;
  std::int64_t columns = 0;
  std::int64_t entries = 0;
  /// A lone size, as in "n = 8". It could as well be the size of something else.
  std::int64_t order = 0;
  std::int64_t line = 0;  ///< the last that gave a size

  [[nodiscard]] bool has_shape() const { return rows > 0 && columns > 0; }

  /// Takes what a line says: "size 8 8", "shape (8, 8)", "8 x 8", "rows: 8", "20 nonzeros".
  void read(std::string_view text, std::int64_t line_number);
};

}  // namespace qlsbench::formats::plain_text
