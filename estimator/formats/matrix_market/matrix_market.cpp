// The Matrix Market exchange format (Boisvert, Pozo and Remington, 1996).
#include "formats/matrix_market/data_line.hpp"
#include "formats/matrix_market/parse.hpp"

namespace qlsbench::formats {
namespace {

/// A file without one is left to the guess among plain text.
bool has_banner(const Input& input) {
  if (!input.is_text()) return false;
  LineReader lines(input.peek(), input.name());
  while (const auto line = lines.next()) {
    if (matrix_market::parse_banner(*line, lines)) return true;
    if (matrix_market::DataLine(*line).count > 0) break;
  }
  return false;
}

Arrays open_matrix_market(const Input& input, const Purpose& purpose) {
  return {array_of(finish(matrix_market::parse_file({input.take(), input.name()}), purpose))};
}

}  // namespace

extern const Format matrix_market_format{"matrix-market", "Matrix Market", false, has_banner,
                                         open_matrix_market};

}  // namespace qlsbench::formats
