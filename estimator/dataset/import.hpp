#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "dataset/manifest.hpp"
#include "dataset/reporter.hpp"

namespace qlsbench {

struct ImportRequest {
  std::vector<std::filesystem::path> inputs;  ///< matrix files and folders
  std::optional<std::filesystem::path> rhs;
  std::filesystem::path folder;
  bool force = false;
};

/// Makes or finishes a dataset of the user's systems. One that cannot be read is reported and
/// left out. If none can, throws `Error` and leaves the folder as it was.
Manifest import_systems(const ImportRequest& request, const Reporter& reporter);

}  // namespace qlsbench
