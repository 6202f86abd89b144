#pragma once

#include <cstdint>

#include "os/output_file.hpp"
#include "text/columns.hpp"
#include "text/options.hpp"

namespace qlsbench {

/// Exact, and without quotes.
std::string text_of(const Cell& cell);

/// Whether a spreadsheet would evaluate `text`, were any leading apostrophes taken off.
bool looks_like_formula(std::string_view text);

/// Quoted where needed, and behind an apostrophe if a spreadsheet would take it for a formula.
void append_csv_text(std::string& out, std::string_view text);
/// With its line ending. Numbers read back to the same double.
void append_csv_row(std::string& out, std::span<const Cell> cells);
void append_csv_row(std::string& out, const std::vector<std::string>& texts);

/// Collects a table as CSV in memory.
struct CsvText final : TableSink {
  void begin(const std::vector<std::string>& names) override { append_csv_row(text, names); }
  void add_row(std::span<const Cell> cells) override { append_csv_row(text, cells); }

  std::string text;
};

enum class TableFormat { table, csv, json, latex };

/// Streams rows in bounded memory: rounded for people, as aligned text or a LaTeX table, or exact
/// as CSV or as a JSON array of objects.
class TableWriter final : public TableSink {
 public:
  /// To --output or standard output, in the --format or else the one of the file's extension.
  explicit TableWriter(const Arguments& arguments);
  TableWriter(const std::optional<std::filesystem::path>& file, TableFormat format);

  [[nodiscard]] TableFormat format() const { return format_; }

  /// Where an aligned table is wider than `width`, its columns go on in further blocks below, each
  /// of which begins with the `keys` again.
  void fit(std::size_t width, std::vector<std::string> keys);

  void begin(const std::vector<std::string>& names) override;
  void add_row(std::span<const Cell> cells) override;
  /// Ends the table, with `footer` below it. Without this call no file is written.
  void finish(std::string_view footer = {});

 private:
  [[nodiscard]] std::vector<std::vector<std::size_t>> blocks_of_columns() const;
  void write_aligned_rows();
  void write_latex_rows();
  void write_waiting_rows();

  OutputFile out_;
  TableFormat format_;
  std::vector<std::string> columns_;  ///< escaped, for JSON and LaTeX
  std::string line_;
  bool empty_ = true;
  bool has_latex_head_ = false;
  // Rounded rows wait here until it is known how wide the columns are, and which hold numbers.
  std::vector<std::vector<std::string>> waiting_;
  std::vector<std::size_t> widths_;
  std::vector<bool> numeric_;
  std::size_t max_width_ = SIZE_MAX;
  std::vector<std::string> keys_;
};

}  // namespace qlsbench
