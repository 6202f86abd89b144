#pragma once

#include <filesystem>
#include <string_view>

// What must outlast a power cut. Each call returns once the disk has it, or throws `Error`.
namespace qlsbench {

void sync_open_file(int descriptor, const std::filesystem::path& name);

/// A file's contents, or the names in a folder.
void sync_path(const std::filesystem::path& path);

/// All that was written to the file system that holds `folder`. For many small files this is far
/// quicker than a sync of each.
void sync_file_system(const std::filesystem::path& folder);

/// After a power cut the file is as it was before, or whole.
void write_file_durably(const std::filesystem::path& file, std::string_view text);

}  // namespace qlsbench
