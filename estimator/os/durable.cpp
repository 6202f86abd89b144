#include "os/durable.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

#include "os/output_file.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

class OpenFile {
 public:
  OpenFile(const fs::path& path, int flags)
      : descriptor_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {
    if (descriptor_ < 0) fail_with_errno(path, "write");
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { ::close(descriptor_); }

  [[nodiscard]] int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

}  // namespace

void sync_open_file(int descriptor, const fs::path& name) {
#ifdef F_FULLFSYNC
  // On macOS, fsync leaves the data in the drive's cache.
  if (::fcntl(descriptor, F_FULLFSYNC) == 0) return;
#endif
  // Some file systems cannot sync a folder, or anything; that is no reason to refuse them.
  if (::fsync(descriptor) != 0 && errno != EINVAL && errno != ENOTSUP) {
    fail_with_errno(name, "write");
  }
}

void sync_path(const fs::path& path) {
  sync_open_file(OpenFile(path, O_RDONLY).descriptor(), path);
}

void sync_file_system(const fs::path& folder) {
#ifdef __linux__
  if (::syncfs(OpenFile(folder, O_RDONLY).descriptor()) == 0) return;
  if (errno != ENOSYS) fail_with_errno(folder, "write");
#endif
  ::sync();
  sync_path(folder);
}

void write_file_durably(const fs::path& file, std::string_view text) {
  const fs::path partial = file.string() + std::string(OutputFile::partial_suffix);
  try {
    const OpenFile out(partial, O_WRONLY | O_CREAT | O_TRUNC);
    write_fully(out.descriptor(), text, file);
    sync_open_file(out.descriptor(), file);
    if (::rename(partial.c_str(), file.c_str()) != 0) fail_with_errno(file, "write");
  } catch (...) {
    ::unlink(partial.c_str());
    throw;
  }
  sync_path(fs::absolute(file).parent_path());
}

}  // namespace qlsbench
