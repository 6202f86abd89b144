#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "text/byte_source.hpp"

namespace qlsbench::formats {

/// Reads a binary file from front to back, and knows its place. `what` names the part being read,
/// for the `Error` if the file ends there: "the column indices".
class ByteReader {
 public:
  static constexpr std::size_t most_at_once = std::size_t{1} << 16;

  /// `offset` is where `source` begins within the file.
  ByteReader(ByteSource source, std::string name, std::uint64_t offset = 0);

  /// The next `count` bytes, at most `most_at_once`. They are valid until the next call.
  std::string_view take(std::size_t count, std::string_view what);
  void skip(std::uint64_t count, std::string_view what);
  /// Reaching the end of a compressed stream tests its checksum.
  bool at_end();
  /// Throws `Error` unless the file ends here, after `what`.
  void expect_end(std::string_view what);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::uint64_t offset() const { return offset_; }
  /// Throws `Error` with "FILE: byte N: cause".
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  bool holds(std::size_t count);

  ByteSource source_;
  std::string name_;
  std::uint64_t offset_;
  std::vector<char> buffer_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
};

}  // namespace qlsbench::formats
