#include "dataset/dataset_folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <optional>

#include "dataset/ids.hpp"
#include "dataset/instance_table.hpp"
#include "os/output_file.hpp"
#include "qlsbench/error.hpp"
#include "text/diagnostic.hpp"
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

/// Not by the table's reader, which would stop at a half-written row.
std::unordered_set<std::string> ids_from_byte(const fs::path& dataset, std::uint64_t first_byte) {
  std::unordered_set<std::string> ids;
  if (!fs::exists(dataset / "instances")) return ids;
  std::ifstream table(dataset / instance_table_file);
  table.seekg(static_cast<std::streamoff>(first_byte));
  for (std::string line; std::getline(table, line);) ids.insert(line.substr(0, line.find(',')));
  return ids;
}

void remove_instances(const fs::path& dataset, const std::unordered_set<std::string>& ids) {
  for (const std::string& id : ids) remove_instance(dataset, id);
  remove_if_empty(dataset / "instances");
}

/// Why a run that makes `wanted` cannot go on from `found`, if so.
std::optional<std::string> why_not_resumable(const Manifest& found, const Manifest& wanted) {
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
  if (!difference && !found.complete && found.has_sum_norm != wanted.has_sum_norm) {
    difference = "another release began it, with other columns";
  }
  return difference;
}

bool has_journal(const fs::path& folder) {
  std::error_code no_folder;
  const fs::directory_iterator entries(work_folder(folder), no_folder);
  return std::any_of(begin(entries), end(entries),
                     [](const auto& entry) { return entry.path().extension() == ".journal"; });
}

/// What a dataset whose manifest is lost allows; nothing if its table may hold finished work that
/// is not to be replaced, or is not ours.
std::optional<FolderState> inspect_remains(const fs::path& folder, bool force) {
  std::string header;
  std::getline(std::ifstream(folder / instance_table_file), header);
  const bool has_no_table = header.find_first_not_of('\0') == std::string::npos;
  if (force && (has_no_table || header.starts_with("id,status,"))) return FolderState::to_replace;
  if (has_journal(folder) || !fs::exists(folder / instance_table_file))
    return FolderState::unfinished;
  return {};
}

FolderState inspect_dataset(const fs::path& folder, const Manifest& wanted, bool force) {
  if (manifest_is_lost(folder)) {
    if (const auto state = inspect_remains(folder, force)) return *state;
  }
  const Manifest found = read_manifest(folder);
  if (force) return FolderState::to_replace;
  if (const auto difference = why_not_resumable(found, wanted)) {
    throw Error(
        fmt::format("{}: holds a dataset with other settings: {}. Choose another folder, or "
                    "replace it with {}.",
                    folder.string(), *difference, spelled("force")));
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

std::vector<KeptInput> kept_inputs(const fs::path& dataset, const Yaml& settings) {
  std::vector<KeptInput> inputs;
  for (const Yaml& setting : settings.items) {
    for (const Yaml& item : setting.items) {
      const Yaml* hash = item.find("sha256");
      const Yaml* file = item.find("file");
      if (!hash || !file || !is_safe_id(hash->text)) continue;
      const fs::path copy = kept_input(dataset, hash->text, file->text);
      if (!fs::is_regular_file(copy) || fs::is_symlink(copy.parent_path())) continue;
      inputs.push_back({copy, hash->text});
    }
  }
  return inputs;
}

fs::path replacement_folder(const fs::path& dataset) {
  return work_folder(dataset) / "replacement";
}

FolderState inspect_folder(const fs::path& folder, const Manifest& wanted, bool force) {
  if (!fs::exists(folder)) return FolderState::fresh;
  if (!fs::is_directory(folder)) throw Error(folder.string() + ": is a file, not a folder");
  const fs::path replacement = replacement_folder(folder);
  if (!force && fs::exists(replacement / manifest_file) &&
      !why_not_resumable(read_manifest(replacement), wanted)) {
    return FolderState::half_replaced;
  }
  if (fs::exists(folder / manifest_file)) return inspect_dataset(folder, wanted, force);

  for (const auto& entry : fs::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    if (name == work_folder(folder).filename() ||
        name == fmt::format("{}{}", manifest_file, OutputFile::partial_suffix)) {
      continue;
    }
    if (!force) {
      throw Error(fmt::format(
          "{}: holds other data ({}). Choose an empty folder, or write beside it with {}.",
          folder.string(), in_quotes(name), spelled("force")));
    }
    if (name == instance_table_file || name == wanted.task_table) {
      throw Error(entry.path().string() + ": belongs to no qlsbench dataset, so even " +
                  spelled("force") + " keeps it; move it away");
    }
  }
  return FolderState::fresh;
}

std::unordered_set<std::string> stored_ids(const fs::path& dataset) {
  auto ids = ids_from_byte(dataset, 0);
  if (ids.empty()) return ids;
  try {  // a spreadsheet may have changed the table's form
    read_instances(dataset / instance_table_file, {},
                   [&](const Instance& row) { ids.insert(row.id); });
  } catch (const Error&) {
    // What a damaged table no longer lists is not known to be ours, and stays.
  }
  return ids;
}

void remove_instance_files(const fs::path& dataset, std::uint64_t first_byte) {
  remove_instances(dataset, ids_from_byte(dataset, first_byte));
}

void remove_dataset(const fs::path& folder) {
  Manifest manifest = manifest_is_lost(folder) ? Manifest() : read_manifest(folder);
  if (manifest.complete) {
    manifest.complete = false;
    write_manifest(folder, manifest);  // in case we are stopped half-way
  }
  remove_instances(folder, stored_ids(folder));
  for (const KeptInput& input : kept_inputs(folder, manifest.settings)) {
    fs::remove(input.copy);
    remove_if_empty(input.copy.parent_path());
  }
  remove_if_empty(folder / "inputs");
  fs::remove(folder / instance_table_file);
  if (!manifest.task_table.empty()) fs::remove(folder / manifest.task_table);
  fs::remove(folder / manifest_file);
}

}  // namespace qlsbench
