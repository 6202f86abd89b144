#include "dataset/dataset_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "dataset/dataset_folder.hpp"
#include "dataset/ids.hpp"
#include "dataset/instance_table.hpp"
#include "os/durable.hpp"
#include "qlsbench/error.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

void write_header(AppendedFile& table, const std::vector<std::string>& columns) {
  if (table.extent().bytes > 0) return;
  std::string header;
  append_csv_row(header, columns);
  table.append(header);
}

/// A finished dataset that has been damaged since must not be passed off as done. Files that are
/// gone were removed on purpose, and `export` rebuilds them.
void require_undamaged(const fs::path& dataset, const Manifest& manifest) {
  read_instances(dataset / instance_table_file, manifest.instances, [&](const Instance& row) {
    if (!manifest.stores_matrices()) return;
    for (const char* name : {"A.mtx", "b.mtx"}) {
      const fs::path file = instance_folder(dataset, row.id) / name;
      if (!seems_whole_matrix(file) && fs::exists(file)) refuse_damaged(file);
    }
  });
}

/// It holds a checksum of the manifest, so that it tells whose work it records if that is lost.
std::string journal_name(const std::string& schedule, const std::string& manifest) {
  Extent settings;
  settings.extend(manifest);
  return fmt::format("{}-{:08x}.journal", schedule, settings.checksum);
}

}  // namespace

void TaskResult::add(const Instance& instance, const Manifest& manifest) {
  append_csv_row(instance_rows, instance_cells(instance, manifest.has_sum_norm));
  ++instances;
}

DatasetWriter::DatasetWriter(fs::path folder, const DatasetPlan& plan, bool force)
    : folder_(std::move(folder)), target_(folder_), lock_(folder_), manifest_(plan.manifest) {
  using enum FolderState;
  const FolderState state = inspect_folder(folder_, manifest_, force);
  if (state == fresh || state == complete) clear_work_folder(folder_);
  if (state == complete) {
    manifest_ = read_manifest(folder_);
    require_undamaged(folder_, manifest_);
    return;
  }
  const std::string text = manifest_text(folder_, manifest_);
  if (state == to_replace || state == half_replaced) target_ = replacement_folder(folder_);
  if (state == to_replace) fs::remove_all(target_);
  fs::create_directories(work_folder(target_));
  write_file_durably(target_ / manifest_file, text);
  open_tables(plan, work_folder(target_) / journal_name(plan.schedule, text),
              state == unfinished || state == half_replaced);
}

DatasetWriter::~DatasetWriter() {
  std::error_code ignored;
  if (replaces() && done_.tasks == 0) fs::remove_all(target_, ignored);
}

Recovery DatasetWriter::recover_work(const fs::path& journal, const fs::path& task_table) {
  std::error_code no_folder;
  for (const auto& entry : fs::directory_iterator(target_ / "instances", no_folder)) {
    unlisted_.insert(entry.path().filename());
  }
  // Nothing says which task made a copy, so a damaged one costs all of them.
  const auto inputs = kept_inputs(target_, manifest_.settings);
  if (!std::all_of(inputs.begin(), inputs.end(), is_whole_input)) return {};

  bool at_header = true;
  const bool has_files = manifest_.stores_matrices();
  return recover(journal, target_ / instance_table_file, task_table, [&](std::string_view lines) {
    if (!has_files) return true;
    for (const std::string& line : split(lines, '\n')) {
      if (std::exchange(at_header, false) || line.empty()) continue;
      const std::string id = line.substr(0, line.find(','));
      if (!is_safe_id(id)) return false;
      const fs::path files = instance_folder(target_, id);
      if (!is_whole_matrix(files / "A.mtx") || !is_whole_matrix(files / "b.mtx")) return false;
      unlisted_.erase(id);
    }
    return true;
  });
}

void DatasetWriter::open_tables(const DatasetPlan& plan, const fs::path& journal, bool resumes) {
  const fs::path task_table = manifest_.task_table.empty() ? "" : target_ / manifest_.task_table;
  const Recovery recovery = resumes ? recover_work(journal, task_table) : Recovery();
  done_ = recovery.checkpoint;
  remove_instance_files(target_, done_.instance_table.bytes);
  fs::remove_all(staging_folder(0).parent_path());

  journal_.emplace(journal, recovery.journal);
  instance_table_.emplace(target_ / instance_table_file, done_.instance_table);
  write_header(*instance_table_, instance_columns(plan.family_columns, manifest_.has_sum_norm));
  if (!task_table.empty()) {
    task_table_.emplace(task_table, done_.task_table);
    write_header(*task_table_, plan.task_columns);
  }
}

fs::path DatasetWriter::staging_folder(std::uint64_t task) const {
  return work_folder(target_) / "staged" / std::to_string(task);
}

/// The next task's files, by relative path. Throws `Error` if one would replace another.
std::vector<fs::path> DatasetWriter::files_to_move() const {
  const fs::path staged = staging_folder(done_.tasks);
  std::vector<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(staged)) {
    if (entry.is_directory()) continue;
    const fs::path& file = files.emplace_back(entry.path().lexically_relative(staged));
    // A kept input's path holds its hash, so one that exists should have the same contents.
    if (*file.begin() == "inputs" || !fs::exists(target_ / file)) continue;
    if (unlisted_.contains(file.parent_path().filename()) && is_remnant_of(target_ / file, entry)) {
      continue;
    }
    throw Error((target_ / file).string() +
                ": exists already, from a repeated id or from another program; move it away");
  }
  return files;
}

void DatasetWriter::append(const TaskResult& result) {
  const fs::path staged = result.has_files ? staging_folder(done_.tasks) : fs::path();
  const auto files = result.has_files ? files_to_move() : std::vector<fs::path>();
  // Rows first: then every file that we have put into instances/ is listed, and so known as ours.
  instance_table_->append(result.instance_rows);
  done_.instance_table = instance_table_->extent();
  if (task_table_) {
    task_table_->append(result.task_rows);
    done_.task_table = task_table_->extent();
  }
  for (const fs::path& file : files) {
    fs::create_directories((target_ / file).parent_path());
    fs::rename(staged / file, target_ / file);
    unlisted_.erase(file.parent_path().filename());
  }
  if (result.has_files) fs::remove_all(staged);
  ++done_.tasks;
  done_.instances += result.instances;
  done_.failures += result.failures;
  journal_->append(journal_line(done_));
}

void DatasetWriter::finish() {
  if (manifest_.complete) return;
  // A shard may well hold only the inputs that fail.
  if (replaces() && done_.instances == 0 && done_.failures > 0 && !manifest_.shard) {
    fs::remove_all(target_);
    throw Error(folder_.string() +
                ": no instance could be made, so what is there was not replaced");
  }
  instance_table_->sync();
  if (task_table_) task_table_->sync();
  const bool has_files = fs::exists(target_ / "instances") || fs::exists(target_ / "inputs");
  const auto sync_files = [&] { has_files ? sync_file_system(folder_) : sync_path(folder_); };
  sync_files();
  if (replaces()) {
    move_replacement_in(folder_);
    sync_files();
  }
  manifest_.complete = true;
  manifest_.instances = done_.instances;
  manifest_.failed_inputs = done_.failures;
  write_manifest(folder_, manifest_);
  // An open file would keep its folder from being removed on NFS.
  journal_.reset();
  clear_work_folder(folder_);
}

}  // namespace qlsbench
