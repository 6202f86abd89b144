#pragma once

#include <optional>
#include <string_view>

#include "formats/input.hpp"

namespace qlsbench::formats {

/// For a file that we know by its signature but do not read: what it is, and how to save one that
/// we do read.
std::optional<std::string_view> other_writer(const Input& input);

}  // namespace qlsbench::formats
