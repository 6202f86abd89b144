#include "text/diagnostic.hpp"

#include <fmt/format.h>

namespace qlsbench {

std::string spelled(std::string_view option, std::string_view value) {
  return fmt::format("--{}{}{}", option, value.empty() ? "" : " ", value);
}

}  // namespace qlsbench
