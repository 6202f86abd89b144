#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "dataset/dataset_folder.hpp"
#include "dataset/journal.hpp"
#include "dataset/manifest.hpp"
#include "qlsbench/dataset.hpp"

namespace qlsbench {

/// What one task adds to a dataset.
struct TaskResult {
  std::string instance_rows;  ///< CSV
  std::string task_rows;      ///< CSV
  std::int64_t instances = 0;
  std::int64_t failures = 0;  ///< inputs that could not be used
  bool has_files = false;     ///< in `DatasetWriter::staging_folder`

  void add(const Instance& instance, const Manifest& manifest);
};

struct DatasetPlan {
  Manifest manifest;
  std::vector<std::string> family_columns = {};
  std::vector<std::string> task_columns = {};
  /// Names the way in which the work is cut into tasks. A run resumes only one cut the same way.
  std::string schedule = "tasks";
};

/// Appends the results of tasks in order. Stopped at any moment, a writer with the same plan goes
/// on from the last whole task, and ends with the same bytes. A dataset that `force` replaces stays
/// as it is until `finish`.
class DatasetWriter {
 public:
  /// Throws `Error` as `FolderLock` and `inspect_folder` do.
  DatasetWriter(std::filesystem::path folder, const DatasetPlan& plan, bool force);
  DatasetWriter(const DatasetWriter&) = delete;
  DatasetWriter& operator=(const DatasetWriter&) = delete;
  ~DatasetWriter();

  /// Complete from the start, if an earlier run finished.
  [[nodiscard]] const Manifest& manifest() const { return manifest_; }
  [[nodiscard]] std::uint64_t tasks_done() const { return done_.tasks; }

  /// Where a task writes its files, laid out like the dataset. Safe to call from any thread.
  [[nodiscard]] std::filesystem::path staging_folder(std::uint64_t task) const;

  /// Takes the result of task number `tasks_done()`.
  void append(const TaskResult& result);
  /// Returns once all is on the disk. Throws `Error` rather than replace a dataset by one whose
  /// inputs all failed.
  void finish();

 private:
  [[nodiscard]] bool replaces() const { return target_ != folder_; }
  Recovery recover_work(const std::filesystem::path& journal,
                        const std::filesystem::path& task_table);
  void open_tables(const DatasetPlan& plan, const std::filesystem::path& journal, bool resumes);
  [[nodiscard]] std::vector<std::filesystem::path> files_to_move() const;

  std::filesystem::path folder_;
  std::filesystem::path target_;  ///< where we write: the folder, or its replacement's
  FolderLock lock_;
  Manifest manifest_;
  Checkpoint done_;
  /// Folders in instances/ that had no row when we resumed. A power cut may have taken it.
  std::unordered_set<std::string> unlisted_;
  std::optional<AppendedFile> journal_;
  std::optional<AppendedFile> instance_table_;
  std::optional<AppendedFile> task_table_;
};

/// Joins shards, given in any order, into the bytes of an unsharded run. Throws `Error` naming a
/// shard that is missing, repeated, unfinished, damaged or of another dataset. The shards stay as
/// they are.
Manifest merge_shards(const std::vector<std::filesystem::path>& shards,
                      const std::filesystem::path& folder, bool force);

}  // namespace qlsbench
