#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "text/byte_source.hpp"

namespace qlsbench::formats {

/// A file's decompressed bytes, whose beginning can be read again and again, even from a pipe.
/// Copies share the one stream.
class Input {
 public:
  explicit Input(const std::filesystem::path& file);
  Input(ByteSource source, std::string name);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// The first few thousand bytes, or all if there are fewer.
  [[nodiscard]] std::string_view head() const { return head_; }
  /// Whether the first line that is not blank could be text, in any encoding.
  [[nodiscard]] bool is_text() const;
  /// The lines of `head` that are not blank, trimmed. None if it is not text.
  [[nodiscard]] std::vector<std::string> first_lines() const;
  /// Whether `name` is a regular file that has these very bytes, for a library that opens its own.
  [[nodiscard]] bool is_plain_file() const;

  /// Reads from the start, and keeps what it reads for the next reader.
  [[nodiscard]] ByteSource peek() const;
  /// Reads from the start for the last time.
  [[nodiscard]] ByteSource take() const;
  /// All the bytes, as the last reader.
  [[nodiscard]] std::shared_ptr<const std::string> take_all() const;

 private:
  struct Stream;
  [[nodiscard]] ByteSource reader(bool keeps) const;

  std::shared_ptr<Stream> stream_;
  std::string name_;
  std::string head_;
  std::uintmax_t size_on_disk_ = 0;
};

/// Reads `bytes`, which must outlive the source.
ByteSource view_of(std::string_view bytes);

}  // namespace qlsbench::formats
