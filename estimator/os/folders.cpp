#include "os/folders.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "os/output_file.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

constexpr std::string_view lock_name = "lock";

void remove_if_empty(const fs::path& folder) {
  ::rmdir(folder.c_str());
}

TemporaryFolder::TemporaryFolder(const fs::path& parent) {
  std::string name = parent / ".qlsbench-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) fail_with_errno(parent, "write");
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path work_folder(const fs::path& folder) {
  return folder / ".qlsbench-unfinished";
}

void clear_work_folder(const fs::path& folder) {
  for (const auto& entry : fs::directory_iterator(work_folder(folder))) {
    if (entry.path().filename() != lock_name) fs::remove_all(entry);
  }
}

FolderLock::FolderLock(const fs::path& folder) : file_(work_folder(folder) / lock_name) {
  std::error_code error;
  fs::create_directories(file_.parent_path(), error);
  if (error) throw Error(fmt::format("{}: cannot write: {}", folder.string(), error.message()));
  descriptor_ = ::open(file_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor_ < 0) fail_with_errno(file_, "write");

  // Some cluster file systems have no locks; only a lock that is held stops us. A file without a
  // name was locked by a writer that has finished since we opened it.
  const bool held = ::flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  struct stat status {};
  if (held || (::fstat(descriptor_, &status) == 0 && status.st_nlink == 0)) {
    ::close(descriptor_);
    throw Error(folder.string() + ": is locked: another qlsbench process is writing to it");
  }
}

FolderLock::~FolderLock() {
  ::unlink(file_.c_str());
  ::close(descriptor_);
  remove_if_empty(file_.parent_path());
}

}  // namespace qlsbench
