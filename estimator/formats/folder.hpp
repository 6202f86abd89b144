#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "formats/system_files.hpp"

namespace qlsbench::formats {

/// The systems of a folder in order of name, each with the right-hand side that is named after it:
/// those in Matrix Market files or, if there are none, those in the distinctive formats.
/// If b is given, `given_rhs` is its file, which is then no system, and nothing is paired.
std::vector<SystemFiles> systems_in_folder(const std::filesystem::path& folder,
                                           const std::optional<std::filesystem::path>& given_rhs,
                                           const Warn& warn);

/// A file beside `matrix` that is named as its right-hand side would be in a folder.
std::optional<std::filesystem::path> rhs_beside(const std::filesystem::path& matrix);

}  // namespace qlsbench::formats
