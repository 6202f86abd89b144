#pragma once

#include <filesystem>

namespace qlsbench {

/// Removes a folder and all in it on leaving the scope.
class TemporaryFolder {
 public:
  explicit TemporaryFolder(
      const std::filesystem::path& parent = std::filesystem::temp_directory_path());
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

/// Holds the lock and half-written files until the work in `folder` is complete.
std::filesystem::path work_folder(const std::filesystem::path& folder);
/// Empties it but for the lock, which the caller holds.
void clear_work_folder(const std::filesystem::path& folder);

/// Makes the folder and keeps other writers out of it. The system drops the lock if we are killed.
class FolderLock {
 public:
  /// Throws `Error` if another process holds it.
  explicit FolderLock(const std::filesystem::path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  std::filesystem::path file_;
  int descriptor_ = -1;
};

/// Leaves anything else, a link too.
void remove_if_empty(const std::filesystem::path& folder);

}  // namespace qlsbench
