#include "dataset/dataset_writer.hpp"

#include "dataset/instance_table.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

void write_header(AppendedFile& table, const std::vector<std::string>& columns) {
  if (table.extent().bytes > 0) return;
  std::string header;
  append_csv_row(header, columns);
  table.append(header);
}

/// The files below `staged`, by relative path. Throws `Error` if one would replace another.
std::vector<fs::path> files_to_move(const fs::path& staged, const fs::path& dataset) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(staged)) {
    if (entry.is_directory()) continue;
    const fs::path& file = files.emplace_back(entry.path().lexically_relative(staged));
    // A kept input's path holds its hash, so one that exists has the same contents.
    if (*file.begin() != "inputs" && fs::exists(dataset / file)) {
      throw Error((dataset / file).string() +
                  ": exists already, from a repeated id or from another program; move it away");
    }
  }
  return files;
}

}  // namespace

void TaskResult::add(const Instance& instance) {
  append_csv_row(instance_rows, instance_cells(instance));
  ++instances;
}

DatasetWriter::DatasetWriter(fs::path folder, const DatasetPlan& plan, bool force)
    : folder_(std::move(folder)), lock_(folder_), manifest_(plan.manifest) {
  FolderState state = inspect_folder(folder_, manifest_, force);
  if (state == FolderState::to_replace) {
    remove_dataset(folder_);
    state = inspect_folder(folder_, manifest_, force);
  }
  if (state != FolderState::unfinished) clear_work_folder(folder_);
  if (state == FolderState::complete) {
    manifest_ = read_manifest(folder_);
    // A finished dataset that has lost rows since must not be passed off as done.
    read_instances(folder_ / instance_table_file, manifest_.instances, [](const Instance&) {});
    return;
  }
  write_manifest(folder_, manifest_);
  open_tables(plan);
}

void DatasetWriter::open_tables(const DatasetPlan& plan) {
  const fs::path journal = work_folder(folder_) / (plan.schedule + ".journal");
  const fs::path task_table = manifest_.task_table.empty() ? "" : folder_ / manifest_.task_table;
  const Recovery recovery = recover(journal, folder_ / instance_table_file, task_table);
  done_ = recovery.checkpoint;
  remove_instance_files(folder_, done_.instance_table.bytes);
  fs::remove_all(staging_folder(0).parent_path());

  journal_.emplace(journal, recovery.journal);
  instance_table_.emplace(folder_ / instance_table_file, done_.instance_table);
  write_header(*instance_table_, instance_columns(plan.family_columns));
  if (!task_table.empty()) {
    task_table_.emplace(task_table, done_.task_table);
    write_header(*task_table_, plan.task_columns);
  }
}

fs::path DatasetWriter::staging_folder(std::uint64_t task) const {
  return work_folder(folder_) / "staged" / std::to_string(task);
}

void DatasetWriter::append(const TaskResult& result) {
  const fs::path staged = result.has_files ? staging_folder(done_.tasks) : fs::path();
  const auto files = result.has_files ? files_to_move(staged, folder_) : std::vector<fs::path>();
  // Rows first: then every file that we have put into instances/ is listed, and so known as ours.
  instance_table_->append(result.instance_rows);
  done_.instance_table = instance_table_->extent();
  if (task_table_) {
    task_table_->append(result.task_rows);
    done_.task_table = task_table_->extent();
  }
  for (const fs::path& file : files) {
    fs::create_directories((folder_ / file).parent_path());
    fs::rename(staged / file, folder_ / file);
  }
  if (result.has_files) fs::remove_all(staged);
  ++done_.tasks;
  done_.instances += result.instances;
  done_.failures += result.failures;
  journal_->append(journal_line(done_));
}

void DatasetWriter::finish() {
  if (manifest_.complete) return;
  instance_table_->sync();
  if (task_table_) task_table_->sync();
  manifest_.complete = true;
  manifest_.instances = done_.instances;
  manifest_.failed_inputs = done_.failures;
  write_manifest(folder_, manifest_);
  journal_.reset();
  clear_work_folder(folder_);
}

}  // namespace qlsbench
