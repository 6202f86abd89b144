#include "driver/generate.hpp"

#include <fmt/format.h>

#include "dataset/check.hpp"
#include "dataset/instance_files.hpp"
#include "driver/workload.hpp"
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

}  // namespace

void rebuild_instance(const Family& family, const Request& request, const fs::path& dataset,
                      const std::string& id) {
  const Plan plan = family.plan(request.settings);
  SingleInstanceOutput output(find_instance(dataset, id), request.folder);
  for (std::size_t i = 0; i < plan.size && !output.written; ++i) {
    const Task task = plan.task(i);
    if (id != task.name && !id.starts_with(task.name + '-')) continue;
    if (id == task.name && !plan.bounds_are_loose &&
        task.matrix_bytes > free_bytes(request.folder)) {
      throw Error(fmt::format("{}: needs up to {} of disk space, and less is free", id,
                              format_bytes(task.matrix_bytes)));
    }
    if (const auto lack = lack_of_memory(task); lack && id == task.name) throw Error(*lack);
    task.run(output);
  }
  if (output.written) return;
  if (output.failures.empty())
    throw Error(id + ": the dataset's settings do not give this instance");
  throw Error(fmt::format("{}: needs its input file; name the folder that holds it with --inputs{}",
                          id, output.failures));
}

}  // namespace qlsbench
