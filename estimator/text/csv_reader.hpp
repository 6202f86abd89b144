#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/line_reader.hpp"

namespace qlsbench {

/// A column's spellings, as `column_key` gives them. The first is its name in messages.
using ColumnNames = std::vector<std::string_view>;

/// A heading in lower case, without spaces, underscores and hyphens.
std::string column_key(std::string_view heading);

/// `text` as `parse_real` takes it, if it is a number with that decimal mark, with any thousands
/// set off in threes by the other mark, spaces or apostrophes.
std::optional<std::string> read_with_mark(std::string text, char mark);

/// A table as spreadsheets save it: commas, semicolons, tabs or bars; quotes; decimal commas; a
/// title above the header; empty rows; columns in any order and case.
class CsvReader {
 public:
  /// The header is the first line that has every required column. Throws `Error` if none does.
  CsvReader(LineReader lines, const std::vector<ColumnNames>& required);

  [[nodiscard]] const std::vector<std::string>& header() const { return header_; }
  /// Throws `Error` if two columns fit.
  [[nodiscard]] std::optional<std::size_t> find_column(const ColumnNames& names) const;

  /// Moves to the next row that is not empty; false at the end.
  bool next_row();

  // The cells of that row. These throw `Error` naming the file, the line and the column, also
  // when the row has too many or too few cells; reading can go on with the next row.

  /// Trimmed, and without the apostrophe that `append_csv_text` puts before a formula.
  [[nodiscard]] std::string_view text(std::size_t column) const;
  /// Finite, or nothing for an empty cell. A value such as 1,234 is refused if it is ambiguous.
  [[nodiscard]] std::optional<double> real(std::size_t column) const;
  [[nodiscard]] std::optional<std::int64_t> integer(std::size_t column) const;

  [[nodiscard]] const LineReader& lines() const { return lines_; }

 private:
  void read_header(const std::vector<ColumnNames>& required);
  void note_decimal_marks();
  [[nodiscard]] std::string with_decimal_point(std::size_t column) const;
  [[noreturn]] void fail_at(std::size_t column, std::string_view cause) const;

  LineReader lines_;
  char separator_ = ',';
  std::vector<std::string> header_;
  std::vector<std::string> cells_;
  // Which decimal marks the numbers so far have shown beyond doubt.
  bool saw_decimal_point_ = false;
  bool saw_decimal_comma_ = false;
};

}  // namespace qlsbench
