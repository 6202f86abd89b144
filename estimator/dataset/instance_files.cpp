#include "dataset/instance_files.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dataset/dataset_folder.hpp"
#include "dataset/instance_table.hpp"
#include "os/durable.hpp"
#include "os/process.hpp"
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

void rebuild(const Dataset& dataset, const std::string& id, const fs::path& folder,
             const fs::path& inputs) {
  if (dataset.family == imported_family) {
    throw Error(instance_folder(dataset.folder, id).string() +
                ": A.mtx or b.mtx is missing, and an imported matrix cannot be rebuilt");
  }
  std::vector<std::string> arguments = {"--config",  fs::absolute(dataset.folder / manifest_file),
                                        "--rebuild", id,
                                        "--output",  fs::absolute(folder)};
  if (!inputs.empty()) arguments.insert(arguments.end(), {"--inputs", fs::absolute(inputs)});
  const ProcessResult result =
      run_process(find_generator(dataset.family, dataset.folder / manifest_file), arguments,
                  {.capture_errors = true});
  if (result.status != 0) {
    throw Error(fmt::format("{}: qlsbench-{} could not rebuild {} (status {}):\n{}",
                            dataset.folder.string(), dataset.family, id, result.status,
                            trim(result.errors)));
  }
}

}  // namespace

fs::path find_generator(const std::string& family, const std::string& place) {
  const auto program = find_program("qlsbench-" + family);
  if (!program) {
    throw Error(
        fmt::format("{}: unknown family {}: there is no qlsbench-{} beside qlsbench or on PATH",
                    place, in_quotes(family), printable(family)));
  }
  return *program;
}

Instance find_instance(const fs::path& dataset, std::string_view id) {
  std::optional<Instance> found;
  std::string example;
  read_instances(
      dataset / instance_table_file, {},
      [&](const Instance& instance) {
        if (instance.id == id) found = instance;
        if (example.empty()) example = "; its first is " + in_quotes(instance.id);
      },
      read_manifest(dataset).has_sum_norm);
  if (!found) {
    throw Error(fmt::format("{}: has no instance {}{}", dataset.string(), in_quotes(id), example));
  }
  return *found;
}

std::optional<std::string_view> family_value(const Dataset& dataset, const Instance& instance,
                                             std::string_view column) {
  const auto& columns = dataset.family_columns;
  const auto found = std::find(columns.begin(), columns.end(), column);
  if (found == columns.end()) return {};
  return instance.values[found - columns.begin()];
}

void export_instance(const Dataset& dataset, const std::string& id, const fs::path& folder,
                     const fs::path& inputs) {
  const fs::path stored = instance_folder(dataset.folder, id);
  fs::create_directories(folder);
  // Neither file appears until both are whole and the generator has confirmed the row.
  const TemporaryFolder staging(folder);
  if (has_both_files(stored)) {
    for (const char* name : {"A.mtx", "b.mtx"}) {
      if (!is_whole_matrix(stored / name)) refuse_damaged(stored / name);
      fs::copy_file(stored / name, staging.path() / name);
    }
  } else {
    rebuild(dataset, id, staging.path(), inputs);
  }
  for (const char* name : {"A.mtx", "b.mtx"}) {
    if (fs::is_directory(folder / name)) throw Error((folder / name).string() + ": is a folder");
    if (fs::exists(folder / name)) sync_path(staging.path() / name);
  }
  for (const char* name : {"A.mtx", "b.mtx"}) fs::rename(staging.path() / name, folder / name);
}

System load_instance(const Dataset& dataset, const Instance& instance) {
  const fs::path stored = instance_folder(dataset.folder, instance.id);
  if (has_both_files(stored)) return read_folder(stored);
  const TemporaryFolder scratch;
  rebuild(dataset, instance.id, scratch.path(), {});
  return read_folder(scratch.path());
}

}  // namespace qlsbench
