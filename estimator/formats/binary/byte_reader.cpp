#include "formats/binary/byte_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "qlsbench/error.hpp"

namespace qlsbench::formats {

ByteReader::ByteReader(ByteSource source, std::string name, std::uint64_t offset)
    : source_(std::move(source)), name_(std::move(name)), offset_(offset), buffer_(512) {}

bool ByteReader::holds(std::size_t count) {
  if (end_ - begin_ >= count) return true;
  std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
  end_ -= std::exchange(begin_, 0);
  // The buffer starts small, so that a look at a header decompresses little else.
  if (buffer_.size() < count) buffer_.resize(count);
  while (end_ < count) {
    const std::size_t more = source_(std::span(buffer_).subspan(end_));
    if (more == 0) return false;
    end_ += more;
  }
  return true;
}

std::string_view ByteReader::take(std::size_t count, std::string_view what) {
  if (count > most_at_once) fail(fmt::format("{} cannot take {} bytes", what, count));
  if (!holds(count)) {
    offset_ += end_;
    fail(fmt::format("the data ends inside {}: the file is cut short, or a size is wrong", what));
  }
  offset_ += count;
  return {buffer_.data() + std::exchange(begin_, begin_ + count), count};
}

void ByteReader::skip(std::uint64_t count, std::string_view what) {
  while (count > 0) count -= take(std::min<std::uint64_t>(count, most_at_once), what).size();
}

bool ByteReader::at_end() {
  return !holds(1);
}

void ByteReader::expect_end(std::string_view what) {
  if (!at_end()) fail(fmt::format("the data goes on after {}: a size is wrong", what));
}

void ByteReader::fail(std::string_view cause) const {
  throw Error(fmt::format("{}: byte {}: {}", name_, offset_, cause));
}

}  // namespace qlsbench::formats
