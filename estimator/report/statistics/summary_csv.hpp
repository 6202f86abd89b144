#pragma once

#include <algorithm>
#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "report/statistics/summary.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {

/// A small CSV file, built in memory. Each row opens with its dataset, and ends with its encoding
/// if the report names those.
class SummaryCsv {
 public:
  /// `columns` are those in between. `any` is one of the report's summaries.
  SummaryCsv(std::string_view columns, const DatasetSummary& any)
      : text_("dataset," + std::string(columns) + (any.encoding ? ",encoding\n" : "\n")) {}

  void add(const DatasetSummary& summary, std::initializer_list<Cell> cells) {
    std::vector<Cell> row(1 + cells.size() + (summary.encoding ? 1 : 0));
    if (summary.encoding) row.back() = std::string_view(summary.encoding->name);
    row.front() = std::string_view(summary.name);
    std::copy(cells.begin(), cells.end(), row.begin() + 1);
    append_csv_row(text_, row);
  }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace qlsbench
