#pragma once

#include <cmath>
#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace qlsbench {

/// Empty, or a value. Text is borrowed.
using Cell = std::variant<std::monostate, bool, std::int64_t, double, std::string_view>;

/// A NaN stands for a number that is not known.
inline Cell cell_of(std::same_as<double> auto real) {
  return std::isnan(real) ? Cell() : Cell(real);
}

inline Cell cell_of(const Cell& cell) {
  const auto* real = std::get_if<double>(&cell);
  return real != nullptr ? cell_of(*real) : cell;
}

template <class Value>
Cell cell_of(const std::optional<Value>& value) {
  return value ? Cell(*value) : Cell();
}

/// An empty cell for empty text.
inline Cell text_cell(std::string_view text) {
  return text.empty() ? Cell() : Cell(text);
}

/// A column of a table: its name, and how to get its value from a row.
template <class Row>
struct Column {
  std::string name;
  std::function<Cell(const Row&)> value;

  /// `get` is a member of `Row` or a function of one.
  template <class Get>
  Column(std::string column_name, const Get& get)
      : name(std::move(column_name)),
        value([get](const Row& row) { return cell_of(std::invoke(get, row)); }) {
    static_assert(!std::is_same_v<std::invoke_result_t<Get, const Row&>, std::string>,
                  "a cell borrows its text, so return a reference or a view");
  }
};

template <class Row>
using Columns = std::vector<Column<Row>>;

/// Adds the columns of a row's `part`.
template <class Row, class Part, class Get>
void append_columns(Columns<Row>& columns, const Columns<Part>& of_part, Get part) {
  for (const Column<Part>& column : of_part) {
    columns.emplace_back(column.name, [part, value = column.value](const Row& row) {
      return value(std::invoke(part, row));
    });
  }
}

/// Where a table goes: into a file, to the terminal, or into a DataFrame.
class TableSink {
 public:
  virtual ~TableSink() = default;
  virtual void begin(const std::vector<std::string>& names) = 0;
  virtual void add_row(std::span<const Cell> cells) = 0;
};

/// Sends rows to a sink, which must outlive it.
template <class Row>
class Table {
 public:
  Table(Columns<Row> columns, TableSink& sink)
      : columns_(std::move(columns)), sink_(&sink), cells_(columns_.size()) {
    std::vector<std::string> names;
    names.reserve(columns_.size());
    for (const Column<Row>& column : columns_) names.push_back(column.name);
    sink.begin(names);
  }

  void add(const Row& row) {
    // Made in place, since copying a cell that was just written stalls the processor.
    for (std::size_t i = 0; i < cells_.size(); ++i) new (&cells_[i]) Cell(columns_[i].value(row));
    sink_->add_row(cells_);
  }

 private:
  Columns<Row> columns_;
  TableSink* sink_;
  std::vector<Cell> cells_;
};

}  // namespace qlsbench
