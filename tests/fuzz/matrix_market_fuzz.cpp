#include <cstdint>
#include <cstdlib>
#include <string>

#include "formats/assemble.hpp"
#include "formats/matrix_market/parse.hpp"
#include "qlsbench/measure.hpp"

// Reads a matrix and, after a form feed, a right-hand side, and measures what it read.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace qlsbench;
  const auto read = [](const std::string& text) {
    return finish(matrix_market::parse_file({bytes_of(text), "input"}), {});
  };
  const std::string text(data, data + size);
  const std::size_t feed = text.find('\f');
  try {
    const formats::Listing matrix = read(text.substr(0, feed));
    std::optional<formats::Listing> rhs;
    if (feed != std::string::npos) rhs = read(text.substr(feed + 1));
    // A huge, nearly empty matrix is valid, and would only slow the search.
    if (matrix.rows > 1000 || matrix.rows != matrix.columns) return 0;
    if (rhs && rhs->rows != matrix.rows && (rhs->rows > 1 || rhs->columns != matrix.rows)) return 0;
    const Measurement result = measure(formats::assemble(matrix, rhs));
    if (result.status == Status::ok &&
        !(*result.kappa < 1.01e14 && *result.x_norm >= 1 && *result.max_norm > 0)) {
      std::abort();
    }
  } catch (const Error&) {
  }
  return 0;
}
