#include "formats/matlab/elements.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <new>
#include <utility>

#include "formats/matlab/versions.hpp"

namespace qlsbench::formats::matlab {
namespace {

class Inflater {
 public:
  Inflater(std::string_view compressed, std::string name) : name_(std::move(name)) {
    if (inflateInit(&stream_) != Z_OK) throw std::bad_alloc();
    stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(compressed.data()));
    stream_.avail_in = static_cast<uInt>(compressed.size());
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  std::size_t read(std::span<char> buffer) {
    stream_.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream_.avail_out = static_cast<uInt>(buffer.size());
    const int status = inflate(&stream_, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) {
      throw Error(fmt::format("{}: the compressed data is damaged ({})", name_,
                              stream_.msg != nullptr ? stream_.msg : "it has no end"));
    }
    return buffer.size() - stream_.avail_out;
  }

 private:
  std::string name_;
  z_stream stream_{};
};

}  // namespace

Elements::Elements(std::shared_ptr<const std::string> file, std::size_t offset, std::endian order,
                   const std::string& name)
    : file_(std::move(file)),
      order_(order),
      bytes_(view_of(std::string_view(*file_).substr(offset)), name, offset) {
  const Tag tag = read_tag("a variable's tag");
  if (tag.type != matrix_element && tag.type != compressed_element) {
    bytes_.fail("no variable begins here: the file is damaged");
  }
  next_variable_ = offset + 8 + tag.bytes;
  if (next_variable_ > file_->size()) {
    throw Error(
        fmt::format("{}: byte {}: the data ends inside the variable that begins at byte {}: "
                    "the file is cut short, or a size is wrong",
                    name, file_->size(), offset));
  }
  const std::string_view whole = std::string_view(*file_).substr(offset, next_variable_ - offset);
  is_compressed_ = tag.type == compressed_element;
  if (!is_compressed_) {
    bytes_ = ByteReader(view_of(whole), name, offset);
    return;
  }
  const std::string place = fmt::format("{}: the variable at byte {}", name, offset);
  const auto inflater = std::make_shared<Inflater>(whole.substr(8), place);
  bytes_ = ByteReader([inflater](std::span<char> buffer) { return inflater->read(buffer); },
                      place + ", inflated");
}

Tag Elements::read_tag(std::string_view what) {
  const auto word = [&] {
    return static_cast<std::uint32_t>(unsigned_in(bytes_.take(4, what), order_));
  };
  const std::uint32_t first = word();
  // Up to four bytes of data share eight bytes with a short tag.
  if (first >> 16 > 4) bytes_.fail(fmt::format("the tag of {} is damaged", what));
  if (first >> 16 != 0) return {first & 0xffff, first >> 16, bytes_.offset() + 4};
  const std::uint32_t size = word();
  return {first, size, bytes_.offset() + (std::uint64_t{size} + 7) / 8 * 8};
}

void Elements::skip_to(std::uint64_t offset) {
  if (offset < bytes_.offset()) bytes_.fail("an array is longer than its tag says");
  bytes_.skip(offset - bytes_.offset(), "an array");
}

NumberType Elements::number_type(const Tag& tag, std::string_view what) const {
  const auto type = number_type_of(tag.type, order_);
  if (!type) bytes_.fail(fmt::format("{} have the type {}, which is no number", what, tag.type));
  return *type;
}

std::vector<int> Elements::read_integers(std::string_view what, std::int64_t most) {
  const Tag tag = read_tag(what);
  const NumberType type = number_type(tag, what);
  if (tag.bytes / type.bytes > most) {
    bytes_.fail(fmt::format("{} are {} numbers, but can be at most {}", what,
                            tag.bytes / type.bytes, most));
  }
  std::vector<int> integers = read_indices(bytes_, type, tag.bytes / type.bytes, what);
  skip_to(tag.end);
  return integers;
}

std::string Elements::read_text(std::string_view what) {
  const Tag tag = read_tag(what);
  constexpr std::uint32_t longest = 1 << 22;
  if (tag.bytes > longest) bytes_.fail(fmt::format("{} cannot take {} bytes", what, tag.bytes));
  std::string text;
  while (text.size() < tag.bytes) {
    text += bytes_.take(std::min(tag.bytes - text.size(), ByteReader::most_at_once), what);
  }
  skip_to(tag.end);
  return text;
}

void Elements::finish(std::uint64_t end) {
  if (!is_compressed_) return;
  if (end > bytes_.offset() + 8) skip_to(end - 8);
  // Some writers leave out the last padding.
  while (bytes_.offset() < end && !bytes_.at_end()) bytes_.skip(1, "an array");
  bytes_.expect_end("the variable");
}

}  // namespace qlsbench::formats::matlab
