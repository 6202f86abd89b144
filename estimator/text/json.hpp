#pragma once

#include <cmath>
#include <nlohmann/json.hpp>

#include "text/columns.hpp"
#include "text/words.hpp"

namespace qlsbench {

using Json = nlohmann::ordered_json;

/// A double that is a whole number becomes one, as it does in a CSV file.
inline Json json_of(const Cell& cell) {
  if (const auto* text = std::get_if<std::string_view>(&cell)) return printable(*text);
  if (const auto* truth = std::get_if<bool>(&cell)) return *truth;
  if (const auto* whole = std::get_if<std::int64_t>(&cell)) return *whole;
  const auto* real = std::get_if<double>(&cell);
  if (real == nullptr) return nullptr;
  if (std::abs(*real) < 1e16 && *real == std::floor(*real)) return static_cast<std::int64_t>(*real);
  return *real;
}

template <class Row>
Json json_of(const Columns<Row>& columns, const Row& row) {
  Json object;
  for (const Column<Row>& column : columns) object[column.name] = json_of(column.value(row));
  return object;
}

}  // namespace qlsbench
