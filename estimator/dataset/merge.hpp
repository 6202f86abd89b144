#pragma once

#include <filesystem>
#include <vector>

#include "dataset/manifest.hpp"

namespace qlsbench {

/// Joins shards, given in any order, into the bytes of an unsharded run. Throws `Error` naming a
/// shard that is missing, repeated, unfinished, damaged or of another dataset. The shards stay as
/// they are.
Manifest merge_shards(const std::vector<std::filesystem::path>& shards,
                      const std::filesystem::path& folder, bool force);

}  // namespace qlsbench
