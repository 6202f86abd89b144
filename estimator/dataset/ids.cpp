#include "dataset/ids.hpp"

#include <algorithm>

#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr std::size_t longest_id = 240;
/// Leaves room for what a family appends.
constexpr std::size_t longest_name = 120;

bool may_begin(char c) {
  const bool beyond_ascii = (c & 0x80) != 0;
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         beyond_ascii;
}

bool may_continue(char c) {
  return may_begin(c) || c == '-' || c == '+' || c == '.';
}

}  // namespace

bool is_safe_id(std::string_view id) {
  return !id.empty() && id.size() <= longest_id && may_begin(id[0]) &&
         std::all_of(id.begin(), id.end(), may_continue);
}

std::string IdMaker::make(std::string_view name) {
  std::string stem = printable(printable(name).substr(0, longest_name));
  std::replace_if(
      stem.begin(), stem.end(), [](char c) { return !may_continue(c); }, '_');
  if (stem.empty() || !may_begin(stem[0])) stem.insert(stem.begin(), '_');
  std::string id = stem;
  for (int copy = 2; !taken_.insert(lower_case(id)).second; ++copy) {
    id = stem + '_' + std::to_string(copy);
  }
  return id;
}

}  // namespace qlsbench
