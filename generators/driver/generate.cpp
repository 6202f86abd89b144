#include "driver/generate.hpp"

#include <fmt/format.h>

#include "dataset/dataset_writer.hpp"
#include "driver/ordered_work.hpp"
#include "driver/workload.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// Gathers a task's rows, and puts its files where the dataset's writer expects them.
class StagedOutput final : public TaskOutput {
 public:
  StagedOutput(const Family& family, fs::path staging, const Manifest& manifest,
               const Reporter& reporter)
      : family_(family),
        staging_(std::move(staging)),
        manifest_(manifest),
        with_matrices_(manifest.stores_matrices()),
        reporter_(reporter) {}

  void add(const Instance& instance, const WriteSystem& write) override {
    require_fit(instance.values, family_.columns);
    const fs::path folder = instance_folder(staging_, instance.id);
    result.add(instance, manifest_);
    if (!with_matrices_) return;
    if (!fs::create_directories(folder)) throw Error("the id " + instance.id + " is repeated");
    write(folder);
    result.has_files = true;
  }

  void add_task_row(const std::vector<std::string>& values) override {
    require_fit(values, family_.task_table.value_or(TaskTable()).columns);
    append_csv_row(result.task_rows, values);
  }

  void depends_on(const InputFile& file) override {
    const fs::path copy = kept_input(staging_, file.sha256, file.path);
    fs::create_directories(copy.parent_path());
    fs::copy_file(file.path, copy, fs::copy_options::skip_existing);
    result.has_files = true;
  }

  void warn(const std::string& message) override { reporter_.warning(message); }

  void report_failure(const std::string& message) override {
    reporter_.error(message);
    result.failures = 1;
  }

  [[nodiscard]] std::optional<std::string_view> wanted_id() const override { return {}; }

  TaskResult result;

 private:
  void require_fit(const std::vector<std::string>& values,
                   const std::vector<std::string>& columns) const {
    if (values.size() == columns.size()) return;
    throw Error(fmt::format("the family {} gives {} values for {} columns", family_.name,
                            values.size(), columns.size()));
  }

  const Family& family_;
  fs::path staging_;
  const Manifest& manifest_;
  bool with_matrices_;
  const Reporter& reporter_;
};

/// Why the tasks may not fit, if so.
std::optional<std::string> lack_of_space(const Request& request, const Workload& workload) {
  const double available = free_bytes(request.folder);
  if (workload.bytes <= available) return {};
  return fmt::format("{}: the dataset needs up to {} of disk space, and only {} is free{}",
                     request.folder.empty() ? "." : request.folder.string(),
                     format_bytes(workload.bytes), format_bytes(available),
                     request.manifest.stores_matrices()
                         ? "; --matrices none stores only the table, and export rebuilds any row"
                         : "");
}

Manifest manifest_for(const Request& request, const TaskRange& tasks) {
  Manifest manifest = request.manifest;
  if (manifest.shard) manifest.shard_tasks = tasks;
  return manifest;
}

}  // namespace

Outcome generate(const Family& family, const Request& request, const Reporter& reporter) {
  const Plan plan = family.plan(request.settings);
  const TaskRange all = tasks_of(plan, request.manifest.shard);
  const Manifest manifest = manifest_for(request, all);
  const bool with_matrices = manifest.stores_matrices();
  const Workload whole = workload_of(plan, all, with_matrices);
  const auto require_space = [&](const Workload& workload) {
    if (const auto lack = lack_of_memory(workload.hungriest)) throw Error(*lack);
    const auto lack = lack_of_space(request, workload);
    if (lack && !plan.bounds_are_loose) throw Error(*lack);
    if (lack) reporter.warning(*lack);
  };
  // Before the writer touches anything, unless part of the work is on the disk already.
  const FolderState state = inspect_folder(request.folder, manifest, request.force);
  const bool starts_anew = state == FolderState::fresh || state == FolderState::to_replace;
  if (starts_anew) require_space(whole);

  DatasetWriter writer(request.folder,
                       {.manifest = manifest,
                        .family_columns = family.columns,
                        .task_columns = family.task_table.value_or(TaskTable()).columns},
                       request.force);
  const std::size_t task_count = all.end - all.first;
  if (writer.manifest().complete) {
    reporter.note(request.folder.string() + ": is already complete");
    return {writer.manifest(), task_count};
  }

  const std::size_t resumed = writer.tasks_done();
  const TaskRange rest{all.first + resumed, all.end, all.total};
  double work_done = 0;
  if (!starts_anew) {
    const Workload left = workload_of(plan, rest, with_matrices);
    require_space(left);
    work_done = whole.work - left.work;
    reporter.note(fmt::format("{}: resuming after {} of {} tasks", request.folder.string(),
                              format_count(resumed), format_count(task_count)));
  }
  reporter.progress(work_done / whole.work);
  work_in_order(
      rest.end - rest.first, threads_that_fit(whole.hungriest, request.threads),
      [&](std::size_t i) {
        const Task task = plan.task(rest.first + i);
        StagedOutput output(family, writer.staging_folder(resumed + i), manifest, reporter);
        try {
          task.run(output);
        } catch (const std::runtime_error& error) {
          throw Error(
              fmt::format("{}: {}\nThe work so far is kept, and the same command resumes{}.",
                          task.name, error.what(), request.force ? " without --force" : ""));
        }
        return std::pair(std::move(output.result), task.work);
      },
      [&](const std::pair<TaskResult, double>& done) {
        writer.append(done.first);
        work_done += done.second;
        reporter.progress(work_done / whole.work);
      });
  writer.finish();
  return {writer.manifest(), task_count};
}

std::string dry_run(const Family& family, const Request& request, const Warn& warn) {
  const Plan plan = family.plan(request.settings);
  const TaskRange tasks = tasks_of(plan, request.manifest.shard);
  const Manifest manifest = manifest_for(request, tasks);
  const Workload workload = workload_of(plan, tasks, manifest.stores_matrices());
  const FolderState state = request.folder.empty()
                                ? FolderState::fresh
                                : inspect_folder(request.folder, manifest, request.force);
  for (const auto& lack : {lack_of_memory(workload.hungriest), lack_of_space(request, workload)}) {
    if (lack && state != FolderState::complete) warn(*lack);
  }
  return fmt::format("{}{:.0f} instances, at most {} of disk space{}{}",
                     plan.bounds_are_loose ? "at most " : "", workload.instances,
                     format_bytes(workload.bytes),
                     workload.bytes_unknown ? " plus the matrices' entries" : "",
                     state == FolderState::complete ? " (already complete)" : "");
}

}  // namespace qlsbench
