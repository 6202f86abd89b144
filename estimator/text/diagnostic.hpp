#pragma once

#include <string>
#include <string_view>

namespace qlsbench {

/// An option as the user would type it, for a message: `spelled("scale", "rows")` is
/// `--scale rows`.
std::string spelled(std::string_view option, std::string_view value = {});

}  // namespace qlsbench
