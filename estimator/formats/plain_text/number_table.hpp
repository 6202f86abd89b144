#pragma once

#include <cmath>
#include <complex>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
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
  std::vector<std::size_t> pair_columns = {};  ///< those that are written as (re,im)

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

/// Whether the number could be an index: whole and not negative.
inline bool is_index(std::complex<double> number) {
  return number.imag() == 0 && number.real() >= 0 && number.real() == std::floor(number.real());
}

/// Builds a table a line at a time.
class TableReader {
 public:
  TableReader(std::string file, TableLayout layout) : table_{std::move(file), std::move(layout)} {}

  /// Takes the last line that `lines` gave. Throws `Error` as `read_number_table` does.
  void add_line(std::string_view line, const LineReader& lines, const Warn& warn);
  NumberTable& table() { return table_; }

 private:
  void add_row(const LineReader& lines);
  void add_number(std::string_view text, std::size_t column, const LineReader& lines);

  NumberTable table_;
  Cells cells_;
  std::vector<int> places_;  ///< of the first row's cells
};

/// Has at least one row. Throws `Error` at a cell that is no finite number, or a row out of shape.
NumberTable read_number_table(const Input& input, const Warn& warn);

}  // namespace qlsbench::formats::plain_text
