#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

#include "dataset/manifest.hpp"
#include "qlsbench/generator.hpp"

namespace qlsbench {

/// No plan may have more tasks.
inline constexpr std::size_t max_tasks = 100'000'000;

/// The shard's tasks. Shards are consecutive, so that merging is joining, and each has the same
/// work to within one task. Throws `Error` if the plan is past `max_tasks`.
TaskRange tasks_of(const Plan& plan, const std::optional<Shard>& shard);

struct Workload {
  double work = 0;
  double instances = 0;        ///< at most
  double bytes = 0;            ///< at most, as far as the family knows
  bool bytes_unknown = false;  ///< some task does not say how large its matrices are
  Task hungriest;              ///< the one that needs the most memory
};

Workload workload_of(const Plan& plan, TaskRange tasks, bool with_matrices);

/// Why the task would not fit in memory, if so.
std::optional<std::string> lack_of_memory(const Task& task);

/// `threads`, or fewer if that many such tasks would not fit in memory together.
int threads_that_fit(const Task& task, int threads);

/// The free space where `folder` is or will be.
double free_bytes(const std::filesystem::path& folder);

}  // namespace qlsbench
