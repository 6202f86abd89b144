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

}  // namespace qlsbench
