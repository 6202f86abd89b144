#include "glpk/feasibility.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

namespace qlsbench::glpk {
namespace {

std::optional<std::string> outside(const models::Interval& bounds, const Sum& value,
                                   std::string_view kind, int index) {
  const double excess = std::max(bounds.lower - value.value, value.value - bounds.upper);
  if (excess <= tolerance * value.size) return {};
  return fmt::format("{} {} is outside its bounds, by {:.3g}", kind, index + 1, excess);
}

}  // namespace

bool has_empty_bounds(const models::Model& model) {
  const auto is_empty = std::mem_fn(&models::Interval::is_empty);
  return std::any_of(model.row_bounds.begin(), model.row_bounds.end(), is_empty) ||
         std::any_of(model.column_bounds.begin(), model.column_bounds.end(), is_empty);
}

std::optional<std::string> broken_bound(const models::Model& model, const ColumnValue& value) {
  std::vector<Sum> activities(model.rows());
  for (int j = 0; j < model.columns(); ++j) {
    const double x = value(j);
    const double size = std::max(1.0, std::abs(x));
    if (auto fault = outside(model.column_bounds[j], {x, size}, "column", j)) return fault;
    for (const models::Entry& entry : model.column(j)) {
      activities[entry.row].value += entry.value * x;
      activities[entry.row].size += std::abs(entry.value) * size;
    }
  }
  for (int i = 0; i < model.rows(); ++i) {
    // An empty row has no scale of its own.
    if (activities[i].size == 0) activities[i].size = 1;
    if (auto fault = outside(model.row_bounds[i], activities[i], "row", i)) return fault;
  }
  return {};
}

}  // namespace qlsbench::glpk
