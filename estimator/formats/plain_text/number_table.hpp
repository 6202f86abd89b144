#pragma once

#include <complex>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/format.hpp"
#include "formats/plain_text/layout.hpp"

namespace qlsbench::formats::plain_text {

/// The numbers of a text file, before it is known what they stand for.
struct NumberTable {
  std::string file;
  TableLayout layout;
  /// A first line that has another length than the rest, and so is no row: sizes, perhaps.
  std::vector<double> lead = {};
  std::size_t width = 0;
  std::vector<double> real = {};         ///< by rows
  std::vector<double> imaginary = {};    ///< empty unless some number is written as complex
  std::vector<std::int64_t> lines = {};  ///< of each row
  /// Whether these are written as bare digits, as the numbers that serve as labels are.
  bool first_row_is_digits = true;
  bool first_column_is_digits = true;

  [[nodiscard]] std::size_t height() const { return lines.size(); }
  [[nodiscard]] double real_at(std::size_t row, std::size_t column) const {
    return real[row * width + column];
  }
  [[nodiscard]] std::complex<double> at(std::size_t row, std::size_t column) const {
    return {real_at(row, column), imaginary.empty() ? 0 : imaginary[row * width + column]};
  }
  /// The header's name for each column, or else the comment's, or nothing.
  [[nodiscard]] std::vector<std::string> column_names() const;

  [[nodiscard]] std::string locate(std::int64_t line, std::string_view message) const;
  /// Throws `Error` for a `lead` that means nothing.
  [[noreturn]] void refuse_lead() const;
};

/// Has at least one row. Throws `Error` at a cell that is no finite number, or a row out of shape.
NumberTable read_number_table(const Input& input, const Warn& warn);

}  // namespace qlsbench::formats::plain_text
