#include "formats/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <exception>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "qlsbench/error.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace {

/// Feeds libarchive with decompressed bytes, and keeps exceptions out of its C frames.
struct Feed {
  ByteSource source;
  std::vector<char> buffer = std::vector<char>(std::size_t{1} << 16);
  std::exception_ptr failure = {};

  static la_ssize_t read(archive* /*reader*/, void* self, const void** bytes) {
    Feed& feed = *static_cast<Feed*>(self);
    try {
      *bytes = feed.buffer.data();
      return static_cast<la_ssize_t>(feed.source(feed.buffer));
    } catch (...) {
      feed.failure = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }
};

}  // namespace

void for_each_member(ByteSource tar, const std::string& file, const VisitMember& visit) {
  Feed feed{std::move(tar)};
  const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(),
                                                                      archive_read_free);
  if (!reader) throw std::bad_alloc();
  const auto checked = [&](la_ssize_t result) {
    if (feed.failure) std::rethrow_exception(feed.failure);
    // A warning is about a member's name or owner, not about its bytes.
    if (result >= 0 || result == ARCHIVE_WARN) return result;
    const char* const cause = archive_error_string(reader.get());
    throw Error(fmt::format("{}: the archive is damaged or cut short: {}", file,
                            printable(cause != nullptr ? cause : "unknown cause")));
  };
  const ByteSource contents = [&](std::span<char> buffer) {
    const la_ssize_t count = archive_read_data(reader.get(), buffer.data(), buffer.size());
    return static_cast<std::size_t>(checked(count < 0 ? ARCHIVE_FATAL : count));
  };

  checked(archive_read_support_format_tar(reader.get()));
  checked(archive_read_open(reader.get(), &feed, nullptr, Feed::read, nullptr));
  archive_entry* entry = nullptr;
  while (checked(archive_read_next_header(reader.get(), &entry)) != ARCHIVE_EOF) {
    const char* const name = archive_entry_pathname(entry);
    if (name != nullptr && archive_entry_filetype(entry) == AE_IFREG) visit(name, contents);
  }
  // The checksum of the compressed stream comes last.
  while (feed.source(feed.buffer) > 0) {
  }
}

}  // namespace qlsbench::formats
