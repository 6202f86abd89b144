#include "text/line_reader.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <memory>

#include "qlsbench/error.hpp"

namespace qlsbench {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t refill_bytes = 1 << 16;
constexpr std::string_view utf8_mark = "\xef\xbb\xbf";

/// The wide encoding that the first four bytes show, by a mark or by where their zeros stand.
const char* wide_encoding(std::string_view head) {
  if (head.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (head.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (head.starts_with("\xff\xfe")) return "UTF-16LE";
  if (head.starts_with("\xfe\xff")) return "UTF-16BE";
  if (head.size() < 4) return nullptr;
  if (head[0] != 0 && head[2] != 0 && head[3] == 0) return "UTF-16LE";
  if (head[1] != 0 && head[2] == 0 && head[3] != 0) return "UTF-16BE";
  return nullptr;
}

/// `pending` holds the bytes already taken from `source`.
ByteSource to_utf8(ByteSource source, std::string pending, const char* encoding,
                   const std::string& name) {
  const std::shared_ptr<void> converter(iconv_open("UTF-8", encoding), iconv_close);
  return [=, source = std::move(source)](std::span<char> buffer) mutable {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    while (true) {
      char* in = pending.data();
      std::size_t left = pending.size();
      errno = 0;
      iconv(converter.get(), &in, &left, &out, &room);
      if (errno == EILSEQ) throw Error(fmt::format("{}: is not valid {}", name, encoding));
      pending.erase(0, pending.size() - left);
      if (room < buffer.size()) return buffer.size() - room;

      std::array<char, 4096> block{};
      const std::size_t count = source(block);
      if (count == 0 && pending.empty()) return count;
      if (count == 0) throw Error(fmt::format("{}: is cut short inside a character", name));
      pending.append(block.data(), count);
    }
  };
}

}  // namespace

LineReader::LineReader(const std::filesystem::path& file)
    : LineReader(open_bytes(file), file.string()) {}

LineReader::LineReader(ByteSource source, std::string name)
    : source_(std::move(source)), name_(std::move(name)) {
  while (end_ < 4 && !exhausted_) refill();
  const std::string_view head(buffer_.data(), end_);
  if (const char* encoding = wide_encoding(head)) {
    source_ = to_utf8(std::move(source_), std::string(head), encoding, name_);
    end_ = 0;
    exhausted_ = false;
  }
}

std::optional<std::string_view> LineReader::next() {
  std::size_t searched = 0;
  while (true) {
    if (after_carriage_return_ && begin_ < end_) {
      if (buffer_[begin_] == '\n') ++begin_;
      after_carriage_return_ = false;
    }
    const std::string_view rest(buffer_.data() + begin_, end_ - begin_);
    // Searching in short stretches keeps a file with only one kind of ending linear.
    const std::string_view stretch = rest.substr(searched, 256);
    const std::size_t feed = stretch.find('\n');
    const std::size_t ending = std::min(feed, stretch.substr(0, feed).find('\r'));
    line_was_ended_ = ending != std::string_view::npos || (rest.empty() && line_was_ended_);
    searched += std::min(ending, stretch.size());

    if (searched > max_line_bytes) {
      ++line_number_;
      fail(fmt::format("the line is longer than the limit of {} MiB", max_line_bytes >> 20));
    }
    if (ending == std::string_view::npos) {
      if (searched < rest.size()) continue;
      if (!exhausted_) {
        refill();
        continue;
      }
      if (rest.empty()) return {};
    } else {
      after_carriage_return_ = rest[searched] == '\r';
    }
    begin_ += std::min(searched + 1, rest.size());
    std::string_view line = rest.substr(0, searched);
    // On any line: files are joined with their marks, and saved twice.
    while (line.starts_with(utf8_mark)) line.remove_prefix(utf8_mark.size());
    if (!line_was_ended_ && line == "\x1a") return {};  // DOS's end-of-file mark
    ++line_number_;
    return line;
  }
}

void LineReader::refill() {
  if (begin_ > 0) std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
  end_ -= begin_;
  begin_ = 0;
  if (buffer_.size() < end_ + refill_bytes) buffer_.resize(end_ + 2 * refill_bytes);
  const std::size_t count = source_(std::span(buffer_).subspan(end_));
  end_ += count;
  exhausted_ = count == 0;
}

std::string LineReader::locate(std::string_view message) const {
  if (line_number_ == 0) return fmt::format("{}: {}", name_, message);
  return fmt::format("{}:{}: {}", name_, line_number_, message);
}

void LineReader::fail(std::string_view cause) const {
  throw Error(locate(cause));
}

}  // namespace qlsbench
