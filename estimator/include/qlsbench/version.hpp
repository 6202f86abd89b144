#pragma once

#include <string_view>

namespace qlsbench {

/// The release, as MAJOR.MINOR.PATCH.
std::string_view version();

}  // namespace qlsbench
