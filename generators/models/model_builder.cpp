#include "models/model_builder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::models {
namespace {

void check_room(const LineReader& lines, std::size_t used, std::size_t limit, const char* what) {
  if (used < limit) return;
  lines.fail(fmt::format("the model passes the limit of {} {}", format_count(limit), what));
}

}  // namespace

double widen_to_infinity(double bound) {
  return std::abs(bound) >= 1e20 ? std::copysign(infinity, bound) : bound;
}

bool is_coefficient(double value) {
  return std::abs(value) < 1e30;
}

int ModelBuilder::add_row() {
  check_room(lines_, rows.size(), max_rows_or_columns, "rows");
  rows.emplace_back();
  return static_cast<int>(rows.size()) - 1;
}

int ModelBuilder::column_named(std::string_view name) {
  if (const auto known = find_column(name)) return *known;
  check_name(name);
  check_room(lines_, columns.size(), max_rows_or_columns, "columns");
  const int index = static_cast<int>(columns.size());
  columns.emplace_back();
  column_index_.emplace(name, index);
  return index;
}

std::optional<int> ModelBuilder::find_column(std::string_view name) const {
  const auto found = column_index_.find(name);
  if (found == column_index_.end()) return {};
  return found->second;
}

void ModelBuilder::add_coefficient(int row, int column, double value) {
  check_room(lines_, coefficients_.size(), max_coefficients, "coefficients");
  if (value != 0) coefficients_.push_back({row, column, value});
}

void ModelBuilder::check_name(std::string_view name) const {
  if (name.size() <= max_name_bytes) return;
  lines_.fail(fmt::format("the name {} passes the limit of {} bytes", in_quotes(name),
                          format_count(max_name_bytes)));
}

void ModelBuilder::note(const std::string& message) {
  if (noted_.insert(message).second) notes_.push_back(lines_.locate(message));
}

void ModelBuilder::note_about_file(const std::string& message) {
  if (noted_.insert(message).second) notes_.push_back(lines_.name() + ": " + message);
}

Model ModelBuilder::build() {
  Model model;
  model.maximise = maximise;
  model.constant = constant;
  build_columns(model);
  build_rows_and_matrix(model);
  return model;
}

void ModelBuilder::build_columns(Model& model) {
  for (const Column& column : columns) {
    Interval bounds{column.lower.value_or(0), column.upper.value_or(infinity)};
    if (column.integer) relax("integrality");
    if (column.semicontinuous) {
      relax("semi-continuity");
      bounds = {std::min(bounds.lower, 0.0), std::max(bounds.upper, 0.0)};
    }
    model.costs.push_back(column.cost);
    model.column_bounds.push_back(bounds);
  }
}

void ModelBuilder::build_rows_and_matrix(Model& model) {
  std::vector<int> new_index;
  for (const Row& row : rows) {
    new_index.push_back(model.rows());
    if (!row.dropped) model.row_bounds.push_back(row.bounds);
  }

  std::erase_if(coefficients_, [&](const Coefficient& c) { return rows[c.row].dropped; });
  std::stable_sort(coefficients_.begin(), coefficients_.end(), [](const auto& a, const auto& b) {
    return std::tie(a.column, a.row) < std::tie(b.column, b.row);
  });

  auto next = coefficients_.begin();
  const auto in_column = [&](int column) {
    return next != coefficients_.end() && next->column == column;
  };
  for (int column = 0; column < model.columns(); ++column) {
    while (in_column(column)) {
      const int row = next->row;
      double sum = (next++)->value;
      for (; in_column(column) && next->row == row; ++next) {
        sum += next->value;
        repeated_ = true;
      }
      if (sum != 0) model.entries.push_back({new_index[row], sum});
    }
    model.column_starts.push_back(static_cast<int>(model.entries.size()));
  }
}

void ModelBuilder::report(const Warn& warn) const {
  for (const std::string& message : notes_) warn(message);
  if (relaxed_.empty()) return;
  warn(fmt::format("{}: using the LP relaxation, without {}", lines_.name(),
                   fmt::join(relaxed_, ", ")));
}

}  // namespace qlsbench::models
