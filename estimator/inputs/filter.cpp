#include "inputs/filter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "qlsbench/error.hpp"
#include "text/csv_reader.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::optional<double> number_in(const Cell& cell) {
  if (const auto* real = std::get_if<double>(&cell)) return *real;
  if (const auto* whole = std::get_if<std::int64_t>(&cell)) return static_cast<double>(*whole);
  if (const auto* text = std::get_if<std::string_view>(&cell)) return parse_real(*text);
  return {};
}

}  // namespace

RowFilter::RowFilter(const std::vector<std::string>& texts, const std::vector<std::string>& columns,
                     std::string place)
    : place_(std::move(place) + ": " + spelled("where") + ": ") {
  const std::vector<std::string> relations = {"=", "==", "!=", "<", "<=", ">", ">="};
  for (const std::string& text : texts) {
    const std::size_t start = std::min(text.find_first_of("=!<>"), text.size());
    const std::size_t end = std::min(text.find_first_not_of("=!<>", start), text.size());
    const std::string relation = text.substr(start, end - start);
    const std::string value(trim(std::string_view(text).substr(end)));
    if (start == 0 || std::ranges::count(relations, relation) == 0 ||
        value.find_first_of("=<>") != std::string::npos) {
      throw Error(place_ + in_quotes(text) +
                  " is not a comparison such as n<=64 or problem=step4; join several with commas");
    }
    const std::string_view name = trim(std::string_view(text).substr(0, start));
    auto column = std::ranges::find(columns, name);
    if (column == columns.end()) column = std::ranges::find(columns, column_key(name), column_key);
    if (column == columns.end()) throw Error(place_ + unknown_word("column", name, columns));
    const auto number = parse_real(value);
    if (relation.find_first_of("<>") == 0 && (!number || std::isnan(*number)))
      throw Error(place_ + in_quotes(text) + " needs a number on its right");
    comparisons_.push_back({text, static_cast<std::size_t>(column - columns.begin()), relation,
                            lower_case(value), number});
  }
}

bool RowFilter::keeps(const std::function<Cell(std::size_t)>& cell_in) const {
  return std::ranges::all_of(comparisons_, [&](const Comparison& comparison) {
    const auto& [text, column, relation, value, number] = comparison;
    const Cell cell = cell_in(column);
    const auto found = number ? number_in(cell) : std::nullopt;
    const bool equal = found ? *found == *number : lower_case(text_of(cell)) == value;
    if (relation[0] == '=' || relation[0] == '!') return equal == (relation[0] == '=');
    if (!found && !text_of(cell).empty()) {
      throw Error(fmt::format("{}{} compares numbers, but that column holds {}", place_,
                              in_quotes(text), in_quotes(text_of(cell))));
    }
    if (!found) return false;
    return (equal && relation.size() == 2) ||
           (relation[0] == '<' ? *found < *number : *found > *number);
  });
}

}  // namespace qlsbench
