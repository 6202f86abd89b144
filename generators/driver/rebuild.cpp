#include "driver/generate.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <iostream>
#include <unordered_map>

#include "dataset/check.hpp"
#include "dataset/instance_files.hpp"
#include "dataset/instance_table.hpp"
#include "driver/workload.hpp"
#include "os/output_file.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

class SingleInstanceOutput final : public TaskOutput {
 public:
  SingleInstanceOutput(Instance recorded, fs::path folder)
      : recorded_(std::move(recorded)), folder_(std::move(folder)) {}

  void add(const Instance& instance, const WriteSystem& write) override {
    if (instance.id != recorded_.id) return;
    if (const auto difference = first_disagreement(instance.measurement, recorded_.measurement)) {
      throw Error(
          fmt::format("{}: what is rebuilt is another system: {}", instance.id, *difference));
    }
    fs::create_directories(folder_);
    write(folder_);
    written = true;
  }

  void add_task_row(const std::vector<std::string>& /*values*/) override {}
  void depends_on(const InputFile& /*file*/) override {}
  // The user saw these when the dataset was made.
  void warn(const std::string& /*message*/) override {}
  void report_failure(const std::string& message) override { failures += '\n' + message; }
  [[nodiscard]] std::optional<std::string_view> wanted_id() const override { return recorded_.id; }

  bool written = false;
  std::string failures;

 private:
  Instance recorded_;
  fs::path folder_;
};

/// Finds the tasks that may make an id: those whose name is the id, or its start up to a hyphen.
/// It names each task of the plan once, and only when those before have not sufficed.
class TaskIndex {
 public:
  explicit TaskIndex(const Plan& plan) : plan_(plan) {}

  /// Offers those tasks to `is_found` until it gives true.
  void search(const std::string& id, const std::function<bool(const Task&)>& is_found) {
    for (std::size_t end = id.size(); end > 0 && end != std::string::npos;
         end = id.rfind('-', end - 1)) {
      for (auto [known, last] = index_.equal_range(hash(id.substr(0, end))); known != last;
           ++known) {
        if (offer(plan_.task(known->second), id, is_found)) return;
      }
    }
    while (index_.size() < plan_.size) {
      const Task task = plan_.task(index_.size());
      index_.emplace(hash(task.name), index_.size());
      if (offer(task, id, is_found)) return;
    }
  }

 private:
  static std::size_t hash(const std::string& name) { return std::hash<std::string>()(name); }

  static bool offer(const Task& task, const std::string& id,
                    const std::function<bool(const Task&)>& is_found) {
    const bool may_make =
        id.starts_with(task.name) && (id == task.name || id[task.name.size()] == '-');
    return may_make && is_found(task);
  }

  const Plan& plan_;
  std::unordered_multimap<std::size_t, std::size_t> index_;  ///< from a name's hash to its task
};

void rebuild_row(const Plan& plan, TaskIndex& tasks, const Instance& row, const fs::path& folder) {
  const std::string& id = row.id;
  SingleInstanceOutput output(row, folder);
  tasks.search(id, [&](const Task& task) {
    if (id == task.name && !plan.bounds_are_loose && task.matrix_bytes > free_bytes(folder)) {
      throw Error(fmt::format("{}: needs up to {} of disk space, and less is free", id,
                              format_bytes(task.matrix_bytes)));
    }
    if (const auto lack = lack_of_memory(task); lack && id == task.name) throw Error(*lack);
    task.run(output);
    return output.written;
  });
  if (output.written) return;
  if (output.failures.empty())
    throw Error(id + ": the dataset's settings do not give this instance");
  throw Error(fmt::format("{}: needs its input file; name the folder that holds it with --inputs{}",
                          id, output.failures));
}

}  // namespace

void rebuild_instance(const Family& family, const Request& request, const fs::path& dataset,
                      const std::string& id) {
  const Plan plan = family.plan(request.settings);
  TaskIndex tasks(plan);
  if (id != rebuild_on_request)
    return rebuild_row(plan, tasks, find_instances(dataset, {id}).front(), request.folder);
  for (std::string folder; std::getline(std::cin, folder, '\0');) {
    read_instances(
        fs::path(folder) / instance_table_file, 1,
        [&](const Instance& row) { rebuild_row(plan, tasks, row, folder); }, true);
    write_fully(STDIN_FILENO, "\n", "the socket");
  }
}

}  // namespace qlsbench
