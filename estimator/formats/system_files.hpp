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

/// The X of X.mtx, X.mtx.gz or X.tar.gz.
std::string system_name(const std::filesystem::path& file);

/// The system in a file, or those of a folder in order of name. In a folder, X.mtx is paired with
/// X_b.mtx or X_rhs1.mtx, and A.mtx with b.mtx. `rhs`, if given, replaces the pairing.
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
