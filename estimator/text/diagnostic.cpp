#include "text/diagnostic.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/numbers.hpp"
#include "text/options.hpp"

namespace qlsbench {
namespace {

bool spells_keywords = false;

}  // namespace

void spell_options_for_python() {
  spells_keywords = true;
}

std::string spelled(std::string_view option, std::string_view value) {
  const std::string flag = fmt::format("--{}", option);
  if (!spells_keywords) return value.empty() ? flag : fmt::format("{} {}", flag, value);
  std::string keyword(option == "rhs" ? "b" : option);
  std::replace(keyword.begin(), keyword.end(), '-', '_');
  if (const Option* shared = find_option(flag); shared && shared->is_switch())
    return keyword + "=True";
  if (value.empty()) return keyword;
  return fmt::format("{0}={1}{2}{1}", keyword, parse_real(value) ? "" : "\"", value);
}

std::string together(const std::string& first, const std::string& second) {
  return first + (spells_keywords ? ", " : " ") + second;
}

}  // namespace qlsbench
