#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

#include "dataset/manifest.hpp"

// What lies where in a dataset's folder, and who may write there.
namespace qlsbench {

/// instances/ID. Throws `Error` for an id that is not a plain name.
std::filesystem::path instance_folder(const std::filesystem::path& dataset, std::string_view id);

/// Where a dataset keeps its copy of an input file: inputs/HASH/NAME.
std::filesystem::path kept_input(const std::filesystem::path& dataset, std::string_view sha256,
                                 const std::filesystem::path& file);

/// Holds the lock, the journal and half-written files until the dataset is complete.
std::filesystem::path work_folder(const std::filesystem::path& dataset);

/// Empties it but for the lock, which the caller holds.
void clear_work_folder(const std::filesystem::path& dataset);

/// Makes the folder and keeps other writers out of it. The system drops the lock if we are killed.
class FolderLock {
 public:
  /// Throws `Error` if another process holds it.
  explicit FolderLock(const std::filesystem::path& dataset);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  std::filesystem::path file_;
  int descriptor_ = -1;
};

enum class FolderState { fresh, unfinished, complete, to_replace };

/// How far the folder has come towards `wanted`. Throws `Error`, naming the difference, if it
/// holds anything else and `force` is not given; and even then, if a file that we did not write
/// stands in the way.
FolderState inspect_folder(const std::filesystem::path& folder, const Manifest& wanted, bool force);

/// Removes the matrices of the rows that instances.csv lists from that byte on.
void remove_instance_files(const std::filesystem::path& dataset, std::uint64_t first_byte);

/// Removes what qlsbench wrote, and nothing else. The caller holds the lock.
void remove_dataset(const std::filesystem::path& folder);

}  // namespace qlsbench
