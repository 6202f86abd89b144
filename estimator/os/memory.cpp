#include "measure/memory.hpp"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <string>

#include "text/numbers.hpp"

namespace qlsbench::measuring {
namespace {

/// The least of the limits in the files `name`, from the group up to the root.
double group_limit(const std::filesystem::path& root, std::filesystem::path group,
                   const std::string& name, double limit) {
  while (true) {
    std::string word;
    std::ifstream(root / group.relative_path() / name) >> word;
    limit = std::min(limit, parse_real(word).value_or(limit));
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

}  // namespace qlsbench::measuring
