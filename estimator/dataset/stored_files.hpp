#pragma once

#include <filesystem>

#include "dataset/dataset_folder.hpp"

// A power cut can leave a file empty, short, or with zeros in place of its text.
namespace qlsbench {

/// Whether a Matrix Market file is there, with a line for each entry that it announces.
bool is_whole_matrix(const std::filesystem::path& file);

/// Whether the file ends a line. This misses a few short files, but reads only one byte.
bool seems_whole_matrix(const std::filesystem::path& file);

/// Whether the copy has the hash of its original.
bool is_whole_input(const KeptInput& input);

/// Whether `remnant` is no more than what a power cut could have left of `whole`.
bool is_remnant_of(const std::filesystem::path& remnant, const std::filesystem::path& whole);

/// Throws an `Error` that says that the file is missing or cut short, and what to do.
[[noreturn]] void refuse_damaged(const std::filesystem::path& file);

}  // namespace qlsbench
