#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/listing.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::matrix_market {

enum class Layout { coordinate, array };
enum class Field { pattern, real, complex };  ///< integers are read as reals
using formats::Symmetry;

/// What the line "%%MatrixMarket matrix coordinate real general" says, and what it leaves out.
struct Banner {
  std::optional<Layout> layout = {};
  std::optional<Field> field = {};
  std::optional<Symmetry> symmetry = {};
  bool vector = false;  ///< `vector` stands for `matrix`

  bool operator==(const Banner&) const = default;
};

/// Nothing if `line`, the last that `lines` gave, is no banner. Throws `Error` at an unknown word.
std::optional<Banner> parse_banner(std::string_view line, const LineReader& lines);

/// "coordinate real general".
std::string describe(Layout layout, Field field, Symmetry symmetry);

}  // namespace qlsbench::matrix_market
