// Armadillo's `arma_ascii`: a line with the type, a line with the shape, and the rows.
#include "formats/plain_text/variable.hpp"

namespace qlsbench::formats {
namespace plain_text {
namespace {

bool is_armadillo(const Input& input) {
  const std::vector<std::string> lines = input.first_lines();
  return !lines.empty() && lines[0].starts_with("ARMA_MAT_TXT_");
}

Arrays open_armadillo(const Input& input, const Purpose& purpose) {
  LineReader lines(input.take(), input.name());
  Variable matrix;
  while (const auto line = lines.next()) {
    if (matrix.size.has_shape()) {
      matrix.add_line(*line, lines, purpose.warn);
    } else {
      matrix.size.read(*line, lines.line_number());
    }
  }
  return {to_array(std::move(matrix), input.name(), purpose)};
}

}  // namespace
}  // namespace plain_text

extern const Format armadillo_format{"", "Armadillo's text", false, plain_text::is_armadillo,
                                     plain_text::open_armadillo};

}  // namespace qlsbench::formats
