#include "dataset/journal.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <sstream>

#include "os/durable.hpp"
#include "os/output_file.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// Reads on into `text` from `read` to the end of `wanted`, and says whether the checksums agree.
bool bears_out(std::ifstream& file, Extent read, const Extent& wanted, std::string& text) {
  text.clear();
  std::array<char, 4096> block;
  while (read.bytes < wanted.bytes) {
    const std::size_t count = std::min<std::uint64_t>(block.size(), wanted.bytes - read.bytes);
    if (!file.read(block.data(), static_cast<std::streamsize>(count))) return false;
    read.extend({block.data(), count});
    text.append(block.data(), count);
  }
  return read == wanted;
}

}  // namespace

void Extent::extend(std::string_view text) {
  if (text.empty()) return;
  bytes += text.size();
  checksum = crc32_z(checksum, reinterpret_cast<const Bytef*>(text.data()), text.size());
}

AppendedFile::AppendedFile(fs::path file, Extent kept)
    : file_(std::move(file)),
      extent_(kept),
      descriptor_(::open(file_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0 || ::ftruncate(descriptor_, static_cast<off_t>(kept.bytes)) != 0) {
    fail_with_errno(file_, "write");
  }
}

AppendedFile::~AppendedFile() {
  ::close(descriptor_);
}

void AppendedFile::append(std::string_view text) {
  write_fully(descriptor_, text, file_);
  extent_.extend(text);
}

void AppendedFile::sync() {
  sync_open_file(descriptor_, file_);
}

std::string journal_line(const Checkpoint& c) {
  return fmt::format("{} {} {} {} {} {} {}\n", c.tasks, c.instances, c.failures,
                     c.instance_table.bytes, c.instance_table.checksum, c.task_table.bytes,
                     c.task_table.checksum);
}

Recovery recover(const fs::path& journal, const fs::path& instance_table,
                 const fs::path& task_table, const FilesAreWhole& files_are_whole) {
  std::ifstream lines(journal);
  std::ifstream instances(instance_table, std::ios::binary);
  std::ifstream tasks(task_table, std::ios::binary);
  Recovery good;
  std::string rows;
  for (std::string line; std::getline(lines, line) && !lines.eof();) {
    Checkpoint c;
    std::istringstream fields(line);
    fields >> c.tasks >> c.instances >> c.failures >> c.instance_table.bytes >>
        c.instance_table.checksum >> c.task_table.bytes >> c.task_table.checksum;
    if (!fields || c.tasks != good.checkpoint.tasks + 1 ||
        !bears_out(tasks, good.checkpoint.task_table, c.task_table, rows) ||
        !bears_out(instances, good.checkpoint.instance_table, c.instance_table, rows) ||
        !files_are_whole(rows)) {
      break;
    }
    good.checkpoint = c;
    good.journal.extend(line + '\n');
  }
  return good;
}

}  // namespace qlsbench
