#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/byte_source.hpp"

namespace qlsbench {

inline constexpr std::size_t max_line_bytes = std::size_t{64} << 20;

/// The lines of a text file, however it was saved: compressed or not, with LF, CRLF or CR, in
/// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Other bytes pass unchanged.
class LineReader {
 public:
  explicit LineReader(const std::filesystem::path& file);
  LineReader(ByteSource source, std::string name);

  /// The next line without its ending, valid until the next call; nothing at the end.
  std::optional<std::string_view> next();

  [[nodiscard]] const std::string& name() const { return name_; }
  /// Of the last line returned, from 1.
  [[nodiscard]] std::int64_t line_number() const { return line_number_; }
  /// Whether the last line returned had an ending. One without may have been cut short.
  [[nodiscard]] bool line_was_ended() const { return line_was_ended_; }

  /// "FILE:LINE: message", for the last line returned.
  [[nodiscard]] std::string locate(std::string_view message) const;
  /// Throws `Error` with `locate(cause)`.
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  void refill();

  ByteSource source_;
  std::string name_;
  std::vector<char> buffer_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::int64_t line_number_ = 0;
  bool exhausted_ = false;
  bool line_was_ended_ = true;
  bool after_carriage_return_ = false;
};

}  // namespace qlsbench
