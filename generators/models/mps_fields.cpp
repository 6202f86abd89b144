#include "models/mps_fields.hpp"

#include <algorithm>
#include <array>

#include "text/words.hpp"

namespace qlsbench::models {
namespace {

bool is_blank(char c) {
  return c == ' ' || c == '\t';
}

/// Characters of a line, counted from 1 with both ends included, as the format's manuals do.
struct Positions {
  std::size_t first;
  std::size_t last;
};

// The last number may run on. From position 73, a punched card has its sequence number.
constexpr std::array<Positions, 6> fixed_layout{
    {{2, 3}, {5, 12}, {15, 22}, {25, 36}, {40, 47}, {50, 72}}};

std::string_view cut(std::string_view line, Positions positions) {
  const std::size_t start = std::min(positions.first - 1, line.size());
  return trim(line.substr(start, positions.last + 1 - positions.first));
}

}  // namespace

void split_free_fields(std::string_view line, Fields& fields) {
  fields.clear();
  line = trim(line);
  for (auto start = line.begin(); start != line.end() && fields.size() < 8;) {
    const auto end = std::find_if(start, line.end(), is_blank);
    fields.emplace_back(start, end);
    start = std::find_if_not(end, line.end(), is_blank);
  }
}

bool split_fixed_fields(std::string_view line, Fields& fields) {
  fields.clear();
  std::size_t gap_start = 1;
  for (const Positions positions : fixed_layout) {
    if (!cut(line, {gap_start, positions.first - 1}).empty()) return false;
    const std::string_view field = cut(line, positions);
    if (field.find('\t') != std::string_view::npos) return false;
    if (!field.empty()) fields.push_back(field);
    if (field.starts_with('$') && positions.first >= 15) break;
    gap_start = positions.last + 1;
  }
  return true;
}

}  // namespace qlsbench::models
