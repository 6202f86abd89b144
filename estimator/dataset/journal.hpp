#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace qlsbench {

/// How much of a file has been written, and the CRC-32 of that much.
struct Extent {
  std::uint64_t bytes = 0;
  std::uint64_t checksum = 0;

  void extend(std::string_view text);
  bool operator==(const Extent&) const = default;
};

/// A file that only grows. Every failed write throws `Error`.
class AppendedFile {
 public:
  /// Keeps `kept` of what the file holds and drops the rest.
  AppendedFile(std::filesystem::path file, Extent kept);
  AppendedFile(const AppendedFile&) = delete;
  AppendedFile& operator=(const AppendedFile&) = delete;
  ~AppendedFile();

  void append(std::string_view text);
  /// Returns once the contents are on the disk.
  void sync();
  [[nodiscard]] const Extent& extent() const { return extent_; }

 private:
  std::filesystem::path file_;
  Extent extent_;
  int descriptor_;
};

/// The state of an unfinished dataset after a whole number of tasks: a line of the journal.
struct Checkpoint {
  std::uint64_t tasks = 0;
  std::int64_t instances = 0;
  std::int64_t failures = 0;
  Extent instance_table;
  Extent task_table;
};

std::string journal_line(const Checkpoint& checkpoint);

struct Recovery {
  Checkpoint checkpoint;
  Extent journal;  ///< up to that checkpoint
};

/// Whether the files that belong to these lines of instances.csv are whole.
using FilesAreWhole = std::function<bool(std::string_view lines)>;

/// The last checkpoint that the tables and the rows' files still bear out. A kill, a full disk or
/// a power cut may have left any of them, or the journal, short or damaged.
Recovery recover(const std::filesystem::path& journal, const std::filesystem::path& instance_table,
                 const std::filesystem::path& task_table, const FilesAreWhole& files_are_whole);

}  // namespace qlsbench
