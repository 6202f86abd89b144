#include "os/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

#include "os/durable.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

namespace {

constexpr std::size_t buffer_bytes = 1 << 18;

}  // namespace

OutputFile::OutputFile(fs::path file) : file_(std::move(file)) {
  std::error_code ignored;  // whatever goes wrong here, opening reports it
  if (file_.has_parent_path()) fs::create_directories(file_.parent_path(), ignored);
  // Renaming over a link such as /dev/stdout would replace the link.
  const fs::file_status status = fs::symlink_status(file_, ignored);
  if (!fs::exists(status) || fs::is_regular_file(status)) {
    partial_ = file_.string() + std::string(partial_suffix);
  }
  const fs::path& target = partial_.empty() ? file_ : partial_;
  descriptor_ = ::open(target.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  to_empty_ = fs::is_regular_file(target, ignored);
  if (descriptor_ < 0) fail_with_errno(file_, "write");
}

OutputFile::OutputFile(fs::path name, int descriptor)
    : file_(std::move(name)), descriptor_(descriptor) {}

OutputFile OutputFile::standard_output() {
  return {"standard output", ::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)};
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!partial_.empty()) ::unlink(partial_.c_str());
}

void OutputFile::write(std::string_view text) {
  buffer_ += text;
  if (buffer_.size() >= buffer_bytes) flush();
}

void OutputFile::flush() {
  if (std::exchange(to_empty_, false) && ::ftruncate(descriptor_, 0) != 0) {
    fail_with_errno(file_, "write");
  }
  write_fully(descriptor_, buffer_, file_);
  buffer_.clear();
}

void OutputFile::commit() {
  flush();
  // Otherwise a power cut could leave an empty file in the place of the old one.
  if (!partial_.empty() && ::access(file_.c_str(), F_OK) == 0) sync_open_file(descriptor_, file_);
  if (::close(std::exchange(descriptor_, -1)) != 0) fail_with_errno(file_, "write");
  if (!partial_.empty() && ::rename(partial_.c_str(), file_.c_str()) != 0) {
    fail_with_errno(file_, "write");
  }
  partial_.clear();
}

void write_file(const fs::path& file, std::string_view text) {
  OutputFile out(file);
  out.write(text);
  out.commit();
}

void write_fully(int descriptor, std::string_view text, const fs::path& name) {
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor, text.data(), text.size());
    if (count < 0 && errno != EINTR) fail_with_errno(name, "write");
    if (count > 0) text.remove_prefix(static_cast<std::size_t>(count));
  }
}

void fail_with_errno(const fs::path& file, std::string_view verb) {
  const std::string cause = std::generic_category().message(errno);
  throw Error(fmt::format("{}: cannot {}: {}", file.string(), verb, cause));
}

}  // namespace qlsbench
