#include "text/byte_source.hpp"

#include <archive.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <memory>
#include <utility>
#include <vector>

#include "os/output_file.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

constexpr std::size_t block_bytes = 1 << 16;

/// A file whose first bytes can be looked at before they are read, as a pipe cannot be rewound.
class RawFile {
 public:
  explicit RawFile(fs::path file)
      : file_(std::move(file)), descriptor_(::open(file_.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail_with_errno(file_, "open");
  }
  RawFile(const RawFile&) = delete;
  RawFile& operator=(const RawFile&) = delete;
  ~RawFile() { ::close(descriptor_); }

  bool starts_with(std::string_view magic) {
    char byte = 0;
    while (peeked_.size() < magic.size() && read_descriptor({&byte, 1}) == 1) peeked_ += byte;
    return peeked_.starts_with(magic);
  }

  std::size_t read(std::span<char> buffer) {
    if (peeked_.empty()) return read_descriptor(buffer);
    const std::size_t count = peeked_.copy(buffer.data(), buffer.size());
    peeked_.erase(0, count);
    return count;
  }

  [[noreturn]] void fail_to_decompress(const char* cause) const {
    throw Error(fmt::format("{}: the compressed data is damaged or cut short ({})", file_.string(),
                            cause != nullptr ? cause : "unexpected end"));
  }

 private:
  std::size_t read_descriptor(std::span<char> buffer) {
    while (true) {
      const ssize_t count = ::read(descriptor_, buffer.data(), buffer.size());
      if (count >= 0) return static_cast<std::size_t>(count);
      if (errno != EINTR) fail_with_errno(file_, "read");
    }
  }

  fs::path file_;
  int descriptor_;
  std::string peeked_;
};

/// By zlib, because libarchive does not check gzip's checksum.
class GzipStream {
 public:
  explicit GzipStream(std::shared_ptr<RawFile> raw) : raw_(std::move(raw)) {
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&stream_, gzip_wrapper + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  }
  GzipStream(const GzipStream&) = delete;
  GzipStream& operator=(const GzipStream&) = delete;
  ~GzipStream() { inflateEnd(&stream_); }

  std::size_t read(std::span<char> buffer) {
    const auto room = static_cast<uInt>(std::min<std::size_t>(buffer.size(), 1 << 30));
    stream_.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream_.avail_out = room;
    while (stream_.avail_out == room && has_input()) {
      if (between_members_ && *stream_.next_in == 0) {  // padding, as tape tools add
        ++stream_.next_in;
        --stream_.avail_in;
        continue;
      }
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if (status != Z_OK && status != Z_STREAM_END) raw_->fail_to_decompress(stream_.msg);
      between_members_ = status == Z_STREAM_END;
      if (between_members_) inflateReset(&stream_);
    }
    if (stream_.avail_out == room && !between_members_) raw_->fail_to_decompress(nullptr);
    return room - stream_.avail_out;
  }

 private:
  bool has_input() {
    if (stream_.avail_in == 0) {
      stream_.next_in = reinterpret_cast<Bytef*>(block_.data());
      stream_.avail_in = static_cast<uInt>(raw_->read(block_));
    }
    return stream_.avail_in > 0;
  }

  std::shared_ptr<RawFile> raw_;
  std::vector<char> block_ = std::vector<char>(block_bytes);
  z_stream stream_{};
  bool between_members_ = false;
};

/// bzip2, xz and zstd.
class LibarchiveStream {
 public:
  explicit LibarchiveStream(std::shared_ptr<RawFile> raw) : raw_(std::move(raw)) {
    archive_read_support_filter_bzip2(archive_.get());
    archive_read_support_filter_xz(archive_.get());
    archive_read_support_filter_zstd(archive_.get());
    archive_read_support_format_raw(archive_.get());
    archive_read_support_format_empty(archive_.get());
    if (archive_read_open(archive_.get(), this, nullptr, supply, nullptr) != ARCHIVE_OK) fail();
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    empty_ = status == ARCHIVE_EOF;
    if (status != ARCHIVE_OK && !empty_) fail();
  }

  std::size_t read(std::span<char> buffer) {
    if (empty_) return 0;
    const la_ssize_t count = archive_read_data(archive_.get(), buffer.data(), buffer.size());
    if (count < 0) fail();
    return static_cast<std::size_t>(count);
  }

 private:
  static la_ssize_t supply(archive* reader, void* context, const void** data) {
    auto& self = *static_cast<LibarchiveStream*>(context);
    *data = self.block_.data();
    try {
      return static_cast<la_ssize_t>(self.raw_->read(self.block_));
    } catch (const Error& error) {  // must not pass through C
      archive_set_error(reader, EIO, "%s", error.what());
      return ARCHIVE_FATAL;
    }
  }

  [[noreturn]] void fail() const { raw_->fail_to_decompress(archive_error_string(archive_.get())); }

  std::shared_ptr<RawFile> raw_;
  std::vector<char> block_ = std::vector<char>(block_bytes);
  std::unique_ptr<archive, decltype(&archive_read_free)> archive_{archive_read_new(),
                                                                  archive_read_free};
  bool empty_ = false;
};

template <class Stream>
ByteSource decompressed(std::shared_ptr<RawFile> raw, const fs::path& file) {
  return [stream = std::make_shared<Stream>(std::move(raw)), file,
          total = std::uint64_t{0}](std::span<char> buffer) mutable {
    const std::size_t count = stream->read(buffer);
    total += count;
    if (total > max_decompressed_bytes) {
      throw Error(fmt::format("{}: expands past the limit of {}", file.string(),
                              format_bytes(static_cast<double>(max_decompressed_bytes))));
    }
    return count;
  };
}

ByteSource contents_of(const std::shared_ptr<RawFile>& raw, const fs::path& file) {
  if (raw->starts_with("\x1f\x8b")) return decompressed<GzipStream>(raw, file);
  for (const auto magic : {"BZh"sv, "\xfd\x37zXZ"sv, "\x28\xb5\x2f\xfd"sv, "P*M\x18"sv}) {
    if (raw->starts_with(magic)) return decompressed<LibarchiveStream>(raw, file);
  }
  return [raw](std::span<char> buffer) { return raw->read(buffer); };
}

}  // namespace

ByteSource open_bytes_or_zip(const fs::path& file) {
  return contents_of(std::make_shared<RawFile>(file), file);
}

ByteSource open_bytes(const fs::path& file) {
  const auto raw = std::make_shared<RawFile>(file);
  if (raw->starts_with("PK\x03\x04")) {
    throw Error(file.string() +
                ": is a zip archive or a workbook; unpack it, or save the sheet as CSV");
  }
  return contents_of(raw, file);
}

ByteSource bytes_of(std::string text) {
  return [text = std::move(text), position = std::size_t{0}](std::span<char> buffer) mutable {
    const std::size_t count = text.copy(buffer.data(), buffer.size(), position);
    position += count;
    return count;
  };
}

fs::path uncompressed_name(const fs::path& file) {
  const std::string extension = lower_case(file.extension().string());
  const bool compressed =
      extension == ".gz" || extension == ".bz2" || extension == ".xz" || extension == ".zst";
  return compressed ? file.stem() : file.filename();
}

}  // namespace qlsbench
