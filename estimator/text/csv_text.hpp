#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "text/table_writer.hpp"

namespace qlsbench {

/// A small CSV file, built in memory.
class CsvText {
 public:
  explicit CsvText(std::string_view header) : text_(std::string(header) + '\n') {}

  void add(std::initializer_list<Cell> cells) {
    append_csv_row(text_, std::span(cells.begin(), cells.size()));
  }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace qlsbench
