#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace qlsbench {

/// A buffered file that appears under its name only when whole, so that a failure or a kill never
/// leaves half a result. Missing folders are made. Every failed write throws `Error`.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path file);
  static OutputFile standard_output();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Discards what was not committed.
  ~OutputFile();

  void write(std::string_view text);
  void commit();

  /// What is added to the name of a file while it is being written.
  static constexpr std::string_view partial_suffix = ".partial";

 private:
  OutputFile(std::filesystem::path name, int descriptor);
  void flush();

  std::filesystem::path file_;
  std::filesystem::path partial_;  ///< empty for a device, pipe or link, written in place
  int descriptor_ = -1;
  bool to_empty_ = false;  ///< put off, so that a link's file outlives a job that gives nothing
  std::string buffer_;
};

void write_file(const std::filesystem::path& file, std::string_view text);

/// Writes all of `text` to an open file, or throws `Error` naming it.
void write_fully(int descriptor, std::string_view text, const std::filesystem::path& name);

/// Throws `Error`: "FILE: cannot VERB: what errno says".
[[noreturn]] void fail_with_errno(const std::filesystem::path& file, std::string_view verb);

}  // namespace qlsbench
