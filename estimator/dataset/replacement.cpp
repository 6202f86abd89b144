#include <vector>

#include "dataset/dataset_folder.hpp"
#include "dataset/instance_table.hpp"
#include "qlsbench/error.hpp"
#include "text/diagnostic.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

void require_vacant(const fs::path& file) {
  if (!fs::exists(fs::symlink_status(file))) return;
  throw Error(file.string() + ": was not written by qlsbench, so even " + spelled("force") +
              " keeps it; move it away, and resume without that option");
}

void require_room(const fs::path& folder, const std::string& task_table) {
  // A manifest that is lost no longer says which second table was ours.
  const bool may_be_ours =
      fs::exists(folder / manifest_file) &&
      (manifest_is_lost(folder) || read_manifest(folder).task_table == task_table);
  if (!task_table.empty() && !may_be_ours) require_vacant(folder / task_table);

  const fs::path instances = replacement_folder(folder) / "instances";
  if (!fs::exists(instances) || !fs::exists(folder / "instances")) return;
  if (!fs::is_directory(folder / "instances")) require_vacant(folder / "instances");
  const auto ours = stored_ids(folder);
  for (const auto& instance : fs::directory_iterator(instances)) {
    const std::string id = instance.path().filename();
    const fs::path place = instance_folder(folder, id);
    if (!fs::is_directory(place)) require_vacant(place);
    if (ours.contains(id) && !fs::is_symlink(place)) continue;
    for (const auto& file : fs::directory_iterator(instance)) {
      require_vacant(place / file.path().filename());
    }
  }
}

/// A folder joins one of the same name.
void move_tree(const fs::path& from, const fs::path& to) {
  if (!fs::is_directory(from) || !fs::is_directory(to)) return fs::rename(from, to);
  const std::vector<fs::path> entries(fs::directory_iterator(from), fs::directory_iterator{});
  for (const fs::path& entry : entries) move_tree(entry, to / entry.filename());
}

}  // namespace

void move_replacement_in(const fs::path& folder) {
  const fs::path replacement = replacement_folder(folder);
  const std::string task_table = read_manifest(replacement).task_table;
  require_room(folder, task_table);
  if (fs::exists(folder / manifest_file)) remove_dataset(folder);
  // In this order, the folder is at every moment an unfinished dataset that lists all its files.
  for (const std::string_view name : std::initializer_list<std::string_view>{
           manifest_file, "inputs", instance_table_file, task_table, "instances"}) {
    if (name.empty() || !fs::exists(replacement / name)) continue;
    move_tree(replacement / name, folder / name);
  }
}

}  // namespace qlsbench
