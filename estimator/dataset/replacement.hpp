#pragma once

#include <filesystem>

namespace qlsbench {

/// Removes the folder's dataset, and moves in the one from `replacement_folder(folder)`, whose
/// manifest still says that it is unfinished. The caller holds the lock. Throws `Error`, with both
/// as they were, if a file that we did not write stands in the way.
void move_replacement_in(const std::filesystem::path& folder);

}  // namespace qlsbench
