#include "dataset/instance_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "dataset/dataset_folder.hpp"
#include "dataset/instance_table.hpp"
#include "os/durable.hpp"
#include "qlsbench/matrix_market.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

bool has_both_files(const fs::path& folder) {
  return fs::exists(folder / "A.mtx") && fs::exists(folder / "b.mtx");
}

System read_folder(const fs::path& folder) {
  return read_system(folder / "A.mtx", folder / "b.mtx", ignore_warning, {.rectangular = true});
}

/// Throws `Error` if the dataset has no generator.
void rebuild_missing(const Dataset& dataset, const Instance& row, const fs::path& folder,
                     const fs::path& inputs) {
  const fs::path stored = instance_folder(dataset.folder, row.id);
  if (fs::exists(stored.parent_path()) ? read_manifest(dataset.folder).is_imported()
                                       : dataset.family == imported_family) {
    throw Error(stored.string() +
                ": A.mtx or b.mtx is missing, and an imported matrix cannot be rebuilt");
  }
  rebuild(dataset, row, folder, inputs);
}

}  // namespace

std::vector<Instance> find_instances(const fs::path& dataset, const std::vector<std::string>& ids) {
  std::unordered_map<std::string, std::optional<Instance>> found;
  for (const std::string& id : ids) found[id] = {};
  std::string first;
  const auto keep = [&](const Instance& instance) {
    if (const auto wanted = found.find(instance.id); wanted != found.end())
      wanted->second = instance;
    if (first.empty()) first = "; its first is " + in_quotes(instance.id);
  };
  read_instances(dataset / instance_table_file, {}, keep, read_manifest(dataset).has_sum_norm);
  std::vector<Instance> instances;
  for (const std::string& id : ids) {
    if (!found[id])
      throw Error(fmt::format("{}: has no instance {}{}", dataset.string(), in_quotes(id), first));
    instances.push_back(*found[id]);
  }
  return instances;
}

std::optional<std::string_view> family_value(const Dataset& dataset, const Instance& instance,
                                             std::string_view column) {
  const auto& columns = dataset.family_columns;
  const auto found = std::find(columns.begin(), columns.end(), column);
  if (found == columns.end()) return {};
  return instance.values[found - columns.begin()];
}

void export_instance(const Dataset& dataset, const Instance& row, const fs::path& folder,
                     const fs::path& inputs) {
  const fs::path stored = instance_folder(dataset.folder, row.id);
  fs::create_directories(folder);
  // Neither file appears until both are whole and the generator has confirmed the row.
  const TemporaryFolder staging(folder);
  if (has_both_files(stored)) {
    for (const char* name : {"A.mtx", "b.mtx"}) {
      if (!is_whole_matrix(stored / name)) refuse_damaged(stored / name);
      fs::copy_file(stored / name, staging.path() / name);
    }
  } else {
    rebuild_missing(dataset, row, staging.path(), inputs);
  }
  for (const char* name : {"A.mtx", "b.mtx"}) {
    if (fs::is_directory(folder / name)) throw Error((folder / name).string() + ": is a folder");
    if (fs::exists(folder / name)) sync_path(staging.path() / name);
  }
  for (const char* name : {"A.mtx", "b.mtx"}) fs::rename(staging.path() / name, folder / name);
}

System load_instance(const Dataset& dataset, const Instance& instance) {
  return load_instance(dataset, instance, {});
}

System load_instance(const Dataset& dataset, const Instance& instance, const fs::path& inputs) {
  const fs::path stored = instance_folder(dataset.folder, instance.id);
  if (has_both_files(stored)) return read_folder(stored);
  const TemporaryFolder scratch;
  rebuild_missing(dataset, instance, scratch.path(), inputs);
  return read_folder(scratch.path());
}

}  // namespace qlsbench
