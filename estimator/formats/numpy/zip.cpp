#include "formats/numpy/zip.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <clocale>
#include <new>
#include <optional>
#include <utility>

#include "qlsbench/error.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace {

/// libarchive gives names in the thread's locale, and none that the locale cannot spell.
class Utf8Names {
 public:
  Utf8Names() {
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    previous_ = uselocale(utf8);
  }
  Utf8Names(const Utf8Names&) = delete;
  Utf8Names& operator=(const Utf8Names&) = delete;
  ~Utf8Names() { uselocale(previous_); }

 private:
  locale_t previous_;
};

class ZipReader {
 public:
  explicit ZipReader(Zip zip) : zip_(std::move(zip)) {
    if (!archive_) throw std::bad_alloc();
    archive_read_support_format_zip_seekable(archive_.get());
    if (archive_read_open_memory(archive_.get(), zip_.bytes->data(), zip_.bytes->size()) !=
        ARCHIVE_OK) {
      fail(fmt::format("its directory is missing at the end, byte {}", zip_.bytes->size()));
    }
  }

  /// Moves to the next member, and gives its name.
  std::optional<std::string> next() {
    const Utf8Names names;
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    if (status == ARCHIVE_EOF) return {};
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) fail(cause());
    const char* const name = archive_entry_pathname(entry);
    member_ = name != nullptr ? name : "";
    return member_;
  }

  std::size_t read(std::span<char> buffer) {
    const la_ssize_t count = archive_read_data(archive_.get(), buffer.data(), buffer.size());
    if (count < 0) fail(fmt::format("in {}: {}", in_quotes(member_), cause()));
    return static_cast<std::size_t>(count);
  }

  [[noreturn]] void fail(std::string_view detail) const {
    throw Error(fmt::format("{}: the zip file is damaged or cut short: {}", zip_.file, detail));
  }

 private:
  [[nodiscard]] std::string cause() const {
    const char* const text = archive_error_string(archive_.get());
    return printable(trim(text != nullptr ? text : "unknown cause"));
  }

  Zip zip_;
  std::string member_;
  std::unique_ptr<archive, decltype(&archive_read_free)> archive_{archive_read_new(),
                                                                  archive_read_free};
};

}  // namespace

void Zip::for_each_member(
    const std::function<void(const std::string& name, const ByteSource& contents)>& visit) const {
  ZipReader reader(*this);
  while (const auto name = reader.next()) {
    visit(*name, [&](std::span<char> buffer) { return reader.read(buffer); });
  }
}

ByteSource Zip::open(const std::string& name) const {
  const auto reader = std::make_shared<ZipReader>(*this);
  while (const auto found = reader->next()) {
    if (*found == name) return [reader](std::span<char> buffer) { return reader->read(buffer); };
  }
  reader->fail("it has no member " + in_quotes(name));
}

}  // namespace qlsbench::formats
