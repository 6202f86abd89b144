#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "qlsbench/error.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// Where a user's system is stored.
struct SystemFiles {
  std::string name;  ///< the matrix file's name without its extensions; the user's text, unchecked
  std::filesystem::path matrix;
  std::optional<std::filesystem::path> rhs;
};

/// The system in a file, or those of a folder in order of name, each paired with its
/// X_b.mtx or X_rhs1.mtx. `rhs`, if given, replaces the pairing.
std::vector<SystemFiles> find_systems(const std::filesystem::path& file_or_folder,
                                      const std::optional<std::filesystem::path>& rhs,
                                      const Warn& warn);

struct LoadedSystem {
  System system;
  std::string rhs_name;  ///< the name of b's file or archive member, or `ones`
};

/// Warns when b is taken as all ones.
LoadedSystem load_system(const SystemFiles& files, const Warn& warn);

}  // namespace qlsbench
