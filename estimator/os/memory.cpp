#include "os/memory.hpp"

#ifdef __linux__
#include <malloc.h>
#endif
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "os/no_fork.hpp"

// Where the files of /proc and /sys are missing, only the size of the machine's memory is known.

namespace qlsbench {
namespace {

/// The number after `key`, in a file with a key at the start of each line.
std::optional<double> look_up(const std::filesystem::path& file, std::string_view key) {
  std::ifstream lines(file);
  for (std::string word; lines >> word;) {
    if (double number = 0; word == key && lines >> number) return number;
    lines.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
  }
  return {};
}

double own_bytes(std::string_view key) {
  return 1024 * look_up("/proc/self/status", key).value_or(0);
}

/// A control group that holds this process and has a limit.
struct MemoryGroup {
  std::filesystem::path folder;
  double limit;

  /// Without the cache of files, which the kernel drops before it kills.
  [[nodiscard]] double used() const {
    double bytes = 0;
    for (const char* key : {"anon", "shmem", "total_rss"}) {
      bytes += look_up(folder / "memory.stat", key).value_or(0);
    }
    return std::max(bytes, own_bytes("RssAnon:"));
  }
};

double machine_memory() {
  return static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
}

std::vector<MemoryGroup> find_memory_groups() {
  std::vector<MemoryGroup> groups;
  std::ifstream memberships("/proc/self/cgroup");
  for (std::string line; std::getline(memberships, line);) {
    const bool version_2 = line.starts_with("0::");
    if (!version_2 && line.find(":memory:") == std::string::npos) continue;
    const std::filesystem::path root = version_2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory";
    for (std::filesystem::path group = line.substr(line.rfind(':') + 1);;
         group = group.parent_path()) {
      const std::filesystem::path folder = root / group.relative_path();
      std::ifstream file(folder / (version_2 ? "memory.max" : "memory.limit_in_bytes"));
      if (double limit = 0; file >> limit && limit < machine_memory()) {
        groups.push_back({folder, limit});
      }
      if (!group.has_relative_path()) break;
    }
  }
  return groups;
}

const std::vector<MemoryGroup>& memory_groups() {
  const NoFork no_fork;  // The first call holds a lock.
  static const std::vector<MemoryGroup> groups = find_memory_groups();
  return groups;
}

}  // namespace

double memory_limit() {
  double limit = machine_memory();
  for (const MemoryGroup& group : memory_groups()) limit = std::min(limit, group.limit);
  return limit;
}

double free_memory() {
  const std::optional<double> kilobytes = look_up("/proc/meminfo", "MemAvailable:");
  double bytes = kilobytes ? 1024 * *kilobytes : machine_memory() / 2;
  for (const MemoryGroup& group : memory_groups()) {
    bytes = std::min(bytes, group.limit - group.used());
  }
  return 0.9 * bytes;
}

double free_address_space() {
  double bytes = std::numeric_limits<double>::infinity();
  for (const auto& [resource, key] : {std::pair{RLIMIT_AS, "VmSize:"}, {RLIMIT_DATA, "VmData:"}}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
      bytes = std::min(bytes, static_cast<double>(limit.rlim_cur) - own_bytes(key));
    }
  }
  return bytes;
}

void keep_freed_memory() {
#if defined(__linux__) && defined(__GLIBC__)
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

}  // namespace qlsbench
