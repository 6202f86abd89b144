#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "dataset/manifest.hpp"
#include "os/folders.hpp"

// What lies where in a dataset's folder, and who may write there.
namespace qlsbench {

/// instances/ID. Throws `Error` for an id that is not a plain name.
std::filesystem::path instance_folder(const std::filesystem::path& dataset, std::string_view id);

/// Where a dataset keeps its copy of an input file: inputs/HASH/NAME.
std::filesystem::path kept_input(const std::filesystem::path& dataset, std::string_view sha256,
                                 const std::filesystem::path& file);

struct KeptInput {
  std::filesystem::path copy;
  std::string sha256;
};

/// The copies that the dataset has of the files that `settings` name.
std::vector<KeptInput> kept_inputs(const std::filesystem::path& dataset, const Yaml& settings);

/// Where the dataset that is to replace this one grows, until it is whole.
std::filesystem::path replacement_folder(const std::filesystem::path& dataset);

enum class FolderState {
  fresh,
  unfinished,
  complete,
  to_replace,
  half_replaced,  ///< by a run that was stopped; the old dataset is still there
};

/// How far the folder has come towards `wanted`. Throws `Error`, naming the difference, if it
/// holds anything else and `force` is not given; and even then, if a file that we did not write
/// stands in the way.
FolderState inspect_folder(const std::filesystem::path& folder, const Manifest& wanted, bool force);

/// The ids that instances.csv lists, as far as it can be read; none if no matrices are stored.
std::unordered_set<std::string> stored_ids(const std::filesystem::path& dataset);

/// Removes the matrices of the rows that instances.csv lists from that byte on.
void remove_instance_files(const std::filesystem::path& dataset, std::uint64_t first_byte);

/// Removes what qlsbench wrote outside the work folder, and nothing else. The caller holds the
/// lock.
void remove_dataset(const std::filesystem::path& folder);

/// Removes the folder's dataset, and moves in the one from `replacement_folder(folder)`, whose
/// manifest still says that it is unfinished. The caller holds the lock. Throws `Error`, with both
/// as they were, if a file that we did not write stands in the way.
void move_replacement_in(const std::filesystem::path& folder);

// A power cut can leave a file empty, short, or with zeros in place of its text.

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
