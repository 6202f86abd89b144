#include <archive.h>
#include <archive_entry.h>

#include <cstdint>
#include <memory>

#include "listing_invariants.hpp"

namespace {

/// A zip of the members in `text`, each written as "@@NAME\n" and its bytes.
std::string zip_of(std::string_view text) {
  std::string zip;
  const auto append = [](archive* /*writer*/, void* out, const void* bytes, std::size_t count) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(bytes), count);
    return static_cast<la_ssize_t>(count);
  };
  const std::unique_ptr<archive, decltype(&archive_write_free)> writer(archive_write_new(),
                                                                       archive_write_free);
  archive_write_set_format_zip(writer.get());
  archive_write_zip_set_compression_store(writer.get());
  archive_write_set_bytes_per_block(writer.get(), 0);
  archive_write_open(writer.get(), &zip, nullptr, append, nullptr);
  while (text.starts_with("@@")) {
    const std::string_view member = text.substr(2, text.find("@@", 2) - 2);
    text.remove_prefix(member.size() + 2);
    const std::size_t end_of_name = member.find('\n');
    const std::string_view contents = member.substr(end_of_name + 1);
    archive_entry* const entry = archive_entry_new();
    archive_entry_set_pathname(entry,
                               (std::string(member.substr(0, end_of_name)) + ".npy").c_str());
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, std::ssize(contents));
    archive_write_header(writer.get(), entry);
    archive_write_data(writer.get(), contents.data(), contents.size());
    archive_entry_free(entry);
  }
  archive_write_close(writer.get());
  return zip;
}

}  // namespace

// Reads .npy and .npz. A changed zip nearly always fails its checksum, so some are made here.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using qlsbench::formats::read_every_array;
  const std::string bytes(data, data + size);
  if (bytes.starts_with("@@")) {
    read_every_array(zip_of(bytes), "npz");
  } else {
    read_every_array(bytes, bytes.starts_with("PK") ? "npz" : "npy");
  }
  return 0;
}
