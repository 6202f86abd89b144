#include "formats/input.hpp"

#include <algorithm>
#include <exception>
#include <fstream>
#include <utility>
#include <vector>

#include "os/huge_pages.hpp"
#include "qlsbench/error.hpp"
#include "text/line_reader.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {

struct Input::Stream {
  ByteSource source;
  std::string kept = {};
  /// A damaged stream fails alike for each reader that gets that far.
  std::exception_ptr failure = {};

  std::size_t read(std::span<char> buffer) {
    if (failure) std::rethrow_exception(failure);
    try {
      return source(buffer);
    } catch (...) {
      failure = std::current_exception();
      throw;
    }
  }
};

Input::Input(const std::filesystem::path& file) : Input(open_bytes_or_zip(file), file.string()) {
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(file, unknown);
  if (!unknown) size_on_disk_ = size;
}

Input::Input(ByteSource source, std::string name)
    : stream_(std::make_shared<Stream>(Stream{std::move(source)})),
      name_(std::move(name)),
      head_(4096, '\0') {
  const ByteSource start = peek();
  std::size_t filled = 0;
  while (filled < head_.size()) {
    const std::size_t count = start(std::span(head_).subspan(filled));
    if (count == 0) break;
    filled += count;
  }
  head_.resize(filled);
}

bool Input::is_text() const try {
  const auto is_control = [](unsigned char c) { return c < ' ' && c != '\t' && c != '\f'; };
  LineReader lines(view_of(head_), name_);
  while (const auto line = lines.next()) {
    const std::string_view text = trim(*line);
    if (text.empty()) continue;
    return text[0] == '%' || text[0] == '#' || std::none_of(text.begin(), text.end(), is_control);
  }
  return true;
} catch (const Error&) {
  return head_.starts_with("\xff\xfe") || head_.starts_with("\xfe\xff");
}

std::vector<std::string> Input::first_lines() const {
  std::vector<std::string> texts;
  if (!is_text()) return texts;
  try {
    LineReader lines(view_of(head_), name_);
    while (const auto line = lines.next()) {
      if (!trim(*line).empty()) texts.emplace_back(trim(*line));
    }
  } catch (const Error&) {
    // The head can end within a character.
  }
  return texts;
}

bool Input::is_plain_file() const {
  if (size_on_disk_ == 0) return false;
  std::string start(head_.size(), '\0');
  std::ifstream(name_, std::ios::binary).read(start.data(), std::ssize(start));
  return start == head_;
}

ByteSource Input::reader(bool keeps) const {
  return [stream = stream_, keeps, position = std::size_t{0}](std::span<char> buffer) mutable {
    std::size_t count = 0;
    if (position < stream->kept.size()) {
      count = stream->kept.copy(buffer.data(), buffer.size(), position);
    } else {
      count = stream->read(buffer);
      if (keeps) stream->kept.append(buffer.data(), count);
    }
    position += count;
    return count;
  };
}

ByteSource Input::peek() const {
  return reader(true);
}

ByteSource Input::take() const {
  return reader(false);
}

std::shared_ptr<const std::string> Input::take_all() const {
  auto bytes = std::make_shared<std::string>();
  bytes->reserve(size_on_disk_);
  prefer_huge_pages(bytes->data(), size_on_disk_);
  const ByteSource source = take();
  std::vector<char> block(std::size_t{1} << 16);
  while (const std::size_t count = source(block)) bytes->append(block.data(), count);
  return bytes;
}

ByteSource view_of(std::string_view bytes) {
  return [bytes](std::span<char> buffer) mutable {
    const std::size_t count = bytes.copy(buffer.data(), buffer.size());
    bytes.remove_prefix(count);
    return count;
  };
}

}  // namespace qlsbench::formats
