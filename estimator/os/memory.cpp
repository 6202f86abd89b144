#include "os/memory.hpp"

#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <string>

namespace qlsbench {
namespace {

/// The least of the limits in the files `name`, from the group up to the root.
double group_limit(const std::filesystem::path& root, std::filesystem::path group,
                   const std::string& name, double limit) {
  while (true) {
    if (double bytes = 0; std::ifstream(root / group.relative_path() / name) >> bytes) {
      limit = std::min(limit, bytes);
    }
    if (!group.has_relative_path()) return limit;
    group = group.parent_path();
  }
}

double find_memory_limit() {
  double limit =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const std::string group = line.substr(line.rfind(':') + 1);
    if (line.starts_with("0::")) {
      limit = group_limit("/sys/fs/cgroup", group, "memory.max", limit);
    } else if (line.find(":memory:") != std::string::npos) {
      limit = group_limit("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes", limit);
    }
  }
  return limit;
}

}  // namespace

double memory_limit() {
  static const double limit = find_memory_limit();
  return limit;
}

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

}  // namespace qlsbench
