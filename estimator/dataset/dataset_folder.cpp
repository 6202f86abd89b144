#include "dataset/dataset_folder.hpp"

#include <fmt/format.h>

#include <fstream>
#include <utility>

#include "dataset/ids.hpp"
#include "dataset/instance_table.hpp"
#include "os/output_file.hpp"
#include "qlsbench/error.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

void remove_instance(const fs::path& dataset, std::string_view id) {
  if (!is_safe_id(id) || fs::is_symlink(instance_folder(dataset, id))) return;
  const fs::path folder = instance_folder(dataset, id);
  fs::remove(folder / "A.mtx");
  fs::remove(folder / "b.mtx");
  remove_if_empty(folder);
}

void remove_kept_inputs(const fs::path& dataset, const Yaml& settings) {
  for (const Yaml& setting : settings.items) {
    for (const Yaml& item : setting.items) {
      const Yaml* hash = item.find("sha256");
      const Yaml* file = item.find("file");
      if (!hash || !file || !is_safe_id(hash->text)) continue;
      const fs::path copy = kept_input(dataset, hash->text, file->text);
      if (fs::is_regular_file(copy) && !fs::is_symlink(copy.parent_path())) fs::remove(copy);
      remove_if_empty(copy.parent_path());
    }
  }
}

FolderState inspect_dataset(const fs::path& folder, const Manifest& wanted, bool force) {
  const Manifest found = read_manifest(folder);
  if (force) return FolderState::to_replace;
  const auto shard_text = [](const Manifest& m) { return m.shard ? to_string(*m.shard) : "none"; };
  auto difference = first_difference(found, wanted);
  if (!difference && found.shard != wanted.shard) {
    difference = fmt::format("the shard is {}, not {}", shard_text(found), shard_text(wanted));
  }
  if (!difference && found.shard_tasks != wanted.shard_tasks) {
    difference = "its share of the work differs, as the input files have other sizes";
  }
  if (!difference && !found.complete && found.version != wanted.version) {
    difference = fmt::format("the version is {}, not {}", found.version, wanted.version);
  }
  if (difference) {
    throw Error(fmt::format(
        "{}: holds a dataset with other settings: {}. Choose another folder, or replace it with "
        "--force.",
        folder.string(), *difference));
  }
  return found.complete ? FolderState::complete : FolderState::unfinished;
}

}  // namespace

fs::path instance_folder(const fs::path& dataset, std::string_view id) {
  if (!is_safe_id(id)) {
    throw Error(
        fmt::format("{}: the id {} is not a plain folder name", dataset.string(), in_quotes(id)));
  }
  return dataset / "instances" / id;
}

fs::path kept_input(const fs::path& dataset, std::string_view sha256, const fs::path& file) {
  return dataset / "inputs" / sha256.substr(0, 16) / printable(file.filename().string());
}

FolderState inspect_folder(const fs::path& folder, const Manifest& wanted, bool force) {
  if (!fs::exists(folder)) return FolderState::fresh;
  if (!fs::is_directory(folder)) throw Error(folder.string() + ": is a file, not a folder");
  if (fs::exists(folder / manifest_file)) return inspect_dataset(folder, wanted, force);

  for (const auto& entry : fs::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    if (name == work_folder(folder).filename() ||
        name == fmt::format("{}{}", manifest_file, OutputFile::partial_suffix)) {
      continue;
    }
    if (!force) {
      throw Error(fmt::format(
          "{}: holds other data ({}). Choose an empty folder, or write beside it with --force.",
          folder.string(), in_quotes(name)));
    }
    if (name == instance_table_file || name == wanted.task_table) {
      throw Error(entry.path().string() +
                  ": belongs to no qlsbench dataset, so even --force keeps it; move it away");
    }
  }
  return FolderState::fresh;
}

void remove_instance_files(const fs::path& dataset, std::uint64_t first_byte) {
  if (!fs::exists(dataset / "instances")) return;
  // Not by the table's reader, which would stop at a half-written row.
  std::ifstream table(dataset / instance_table_file);
  table.seekg(static_cast<std::streamoff>(first_byte));
  for (std::string line; std::getline(table, line);) {
    remove_instance(dataset, std::string_view(line).substr(0, line.find(',')));
  }
  remove_if_empty(dataset / "instances");
}

void remove_dataset(const fs::path& folder) {
  Manifest manifest = read_manifest(folder);
  const bool was_complete = std::exchange(manifest.complete, false);
  write_manifest(folder, manifest);  // in case we are stopped half-way
  clear_work_folder(folder);

  const fs::path table = folder / instance_table_file;
  remove_instance_files(folder, 0);
  if (was_complete && fs::exists(folder / "instances")) {
    try {  // a spreadsheet may have changed the table's form
      read_instances(table, {}, [&](const Instance& row) { remove_instance(folder, row.id); });
    } catch (const Error&) {
      // What a damaged table no longer lists is not known to be ours, and stays.
    }
    remove_if_empty(folder / "instances");
  }
  remove_kept_inputs(folder, manifest.settings);
  remove_if_empty(folder / "inputs");
  fs::remove(table);
  if (!manifest.task_table.empty()) fs::remove(folder / manifest.task_table);
  fs::remove(folder / manifest_file);
}

}  // namespace qlsbench
