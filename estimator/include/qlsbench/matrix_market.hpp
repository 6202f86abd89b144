#pragma once

#include <filesystem>
#include <optional>

#include "qlsbench/error.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// Reads A, and b if given, from Matrix Market files, which may be compressed. `matrix` may also
/// be a SuiteSparse archive, whose own b is the default. Otherwise b defaults to all ones.
System read_system(const std::filesystem::path& matrix,
                   const std::optional<std::filesystem::path>& rhs = {},
                   const Warn& warn = ignore_warning);

/// Writes `folder`/A.mtx and `folder`/b.mtx, which read back to the same doubles.
void write_system(const System& system, const std::filesystem::path& folder);

}  // namespace qlsbench
