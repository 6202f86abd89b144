#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "os/output_file.hpp"

namespace qlsbench {

/// Empty, or a value. Text is borrowed.
using Cell = std::variant<std::monostate, bool, std::int64_t, double, std::string_view>;

/// Receives the rows of a table.
using AddRow = std::function<void(std::span<const Cell>)>;

inline Cell cell_of(const std::optional<double>& value) {
  return value ? Cell(*value) : Cell();
}

/// Whether a spreadsheet would evaluate `text`, were any leading apostrophes taken off.
bool looks_like_formula(std::string_view text);

/// Quoted where needed, and behind an apostrophe if a spreadsheet would take it for a formula.
void append_csv_text(std::string& out, std::string_view text);
/// With its line ending. Numbers read back to the same double.
void append_csv_row(std::string& out, std::span<const Cell> cells);
void append_csv_row(std::string& out, const std::vector<std::string>& texts);

/// {"column": cell, ...} on one line.
void append_json_object(std::string& out, std::span<const std::string> columns,
                        std::span<const Cell> cells);
void append_json(std::string& out, const Cell& cell);

enum class TableFormat { table, csv, json };

/// Throws `Error` for another word.
TableFormat parse_table_format(std::string_view word);

/// Streams rows in bounded memory: aligned and rounded for people, or exact as CSV or as a JSON
/// array of objects.
class TableWriter {
 public:
  TableWriter(OutputFile& out, TableFormat format, std::vector<std::string> columns);

  /// Where an aligned table is wider than `width`, its columns go on in further blocks below, each
  /// of which begins with the `keys` again.
  void fit(std::size_t width, std::vector<std::string> keys);

  void add_row(std::span<const Cell> cells);
  /// Ends the table. The caller commits the file.
  void finish();

 private:
  [[nodiscard]] std::vector<std::vector<std::size_t>> blocks_of_columns() const;
  void write_aligned_rows();

  OutputFile& out_;
  TableFormat format_;
  std::vector<std::string> columns_;
  std::string line_;
  bool empty_ = true;
  // Aligned rows wait here until the widths are known.
  std::vector<std::vector<std::string>> waiting_;
  std::vector<std::size_t> widths_;
  std::vector<bool> numeric_;
  std::size_t max_width_ = SIZE_MAX;
  std::vector<std::string> keys_;
};

}  // namespace qlsbench
