#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string_view>

#include "measure/entries.hpp"
#include "text/numbers.hpp"

namespace qlsbench::measuring {
namespace {

using Eigen::Index;

/// What assembling a row in double precision may leave.
constexpr double round_off = 1e-13;

/// Entries with fewer digits than this are taken as meant, as 4 and −1.01 are.
constexpr int fewest_rounded_digits = 4;

/// How finely a file gave its numbers: the most digits that any of them shows.
struct Precision {
  int significant = 0;
  int decimals = 0;
  bool single = true;  ///< all are numbers of single precision

  void include(double value) {
    if (value == 0) return;
    std::array<char, 32> buffer{};
    const char* const end = std::to_chars(buffer.data(), buffer.data() + buffer.size(),
                                          std::abs(value), std::chars_format::scientific)
                                .ptr;
    const std::string_view text(buffer.data(), end - buffer.data());  // "1.25e-03" or "4e+00"
    const std::size_t e = text.find('e');
    const int digits = std::max(1, static_cast<int>(e) - 1);
    significant = std::max(significant, digits);
    decimals = std::max<int>(decimals, digits - 1 - parse_integer(text.substr(e + 1)).value_or(0));
    single = single && std::abs(value) < 1e38 && static_cast<float>(value) == value;
  }

  /// The most that rounding to so many digits, or to so many decimals, can have changed `size`.
  [[nodiscard]] double error_of(double size) const {
    if (significant < fewest_rounded_digits) return 0;
    if (single && significant > 9) return 0x1p-24 * size;
    const double last_digit =
        std::max<double>(std::floor(std::log10(size)) + 1 - significant, -decimals);
    return std::pow(10.0, last_digit) / 2;
  }
};

template <class Scalar>
std::optional<double> greatest_sum(const Eigen::SparseMatrix<Scalar>& matrix) {
  Eigen::VectorX<Scalar> sums = Eigen::VectorX<Scalar>::Zero(matrix.rows());
  Eigen::ArrayXd sizes =
      Eigen::ArrayXd::Constant(matrix.rows(), std::numeric_limits<double>::min());
  for_each_entry(matrix, [&](Index row, Index /*column*/, Scalar value) {
    sums[row] += value;
    sizes[row] += std::abs(std::real(value)) + std::abs(std::imag(value));
  });
  const Eigen::ArrayXd left = sums.array().abs();
  const double greatest = (left / sizes).maxCoeff();
  if (greatest <= round_off) return greatest;
  if (!(greatest <= 5 * std::pow(10.0, -fewest_rounded_digits))) return {};

  Precision precision;
  for_each_entry(matrix, [&](Index /*row*/, Index /*column*/, Scalar value) {
    precision.include(std::real(value));
    precision.include(std::imag(value));
  });
  Eigen::ArrayXd allowed = round_off * sizes;
  for_each_entry(matrix, [&](Index row, Index /*column*/, Scalar value) {
    // Twice, as a diagonal is often summed from entries that were rounded before.
    allowed[row] += 2 * precision.error_of(std::abs(value));
  });
  return (left <= allowed).all() ? std::optional(greatest) : std::nullopt;
}

}  // namespace

std::optional<double> vanishing_row_sums(const System& system) {
  return std::visit([](const auto& typed) { return greatest_sum(typed.matrix); }, system);
}

}  // namespace qlsbench::measuring
