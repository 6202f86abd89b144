#include "driver/workload.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "os/memory.hpp"
#include "text/numbers.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

namespace {

double usable_memory() {
  return std::min(memory_limit(), free_address_space());
}

}  // namespace

TaskRange tasks_of(const Plan& plan, const std::optional<Shard>& shard) {
  if (plan.size > max_tasks) {
    throw Error(fmt::format("the settings make a grid past the limit of {} points",
                            format_count(max_tasks)));
  }
  if (!shard) return {0, plan.size, plan.size};

  const double total = workload_of(plan, {0, plan.size, plan.size}, false).work;
  const auto count = static_cast<double>(shard->count);
  TaskRange range{.total = plan.size};
  double before = 0;
  for (std::size_t i = 0; i < plan.size; ++i) {
    // A task goes to the shard in whose part of the total its middle lies.
    const double work = plan.task(i).work;
    const double middle = total > 0 ? (before + work / 2) / total : 0;
    const auto owner = std::min(static_cast<std::int64_t>(middle * count), shard->count - 1);
    if (owner > shard->index) break;
    if (owner < shard->index) range.first = i + 1;
    range.end = i + 1;
    before += work;
  }
  return range;
}

Workload workload_of(const Plan& plan, TaskRange tasks, bool with_matrices) {
  constexpr double row_bytes = 160;
  constexpr double journal_line_bytes = 50;
  constexpr double blocks_of_an_instance = 3 * 4096;  // a folder and two files
  Workload total;
  for (std::size_t i = tasks.first; i < tasks.end; ++i) {
    const Task task = plan.task(i);
    const auto instances = static_cast<double>(task.max_instances);
    total.work += task.work;
    total.instances += instances;
    total.bytes += journal_line_bytes + instances * row_bytes;
    if (with_matrices) {
      total.bytes += task.matrix_bytes + instances * blocks_of_an_instance;
      total.bytes_unknown |= instances > 0 && task.matrix_bytes == 0;
    }
    if (task.memory_bytes > total.hungriest.memory_bytes) total.hungriest = task;
  }
  return total;
}

std::optional<std::string> lack_of_memory(const Task& task) {
  if (task.memory_bytes == 0 || task.memory_bytes <= usable_memory()) return {};
  return fmt::format("{}: is too large: it needs about {} of memory, and the limit here is {}",
                     task.name, format_bytes(task.memory_bytes), format_bytes(usable_memory()));
}

int threads_that_fit(const Task& task, int threads) {
  if (task.memory_bytes == 0) return threads;
  return static_cast<int>(std::clamp<double>(usable_memory() / task.memory_bytes, 1, threads));
}

double free_bytes(const fs::path& folder) {
  fs::path existing = folder.empty() ? fs::current_path() : fs::absolute(folder);
  while (!fs::exists(existing)) existing = existing.parent_path();
  return static_cast<double>(fs::space(existing).available);
}

}  // namespace qlsbench
