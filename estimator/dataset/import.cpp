#include "dataset/import.hpp"

#include <algorithm>

#include "dataset/dataset_writer.hpp"
#include "dataset/ids.hpp"
#include "dataset/sha256.hpp"
#include "dataset/user_systems.hpp"
#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// A file that cannot be hashed is reported when it is read.
Yaml recorded(const fs::path& file) {
  try {
    return recorded_file(file, sha256_of_contents(file));
  } catch (const Error&) {
    return recorded_file(file, {});
  }
}

/// The hashes tell a rerun on changed files from one that has nothing left to do.
Manifest manifest_for(const std::vector<SystemFiles>& systems) {
  Yaml files{.kind = Yaml::Kind::list, .key = "files"};
  for (const SystemFiles& system : systems) {
    Yaml& entry = files.items.emplace_back(recorded(system.matrix));
    if (system.rhs) entry.items.emplace_back(recorded(*system.rhs)).key = "rhs";
  }
  Manifest manifest{.family = std::string(imported_family)};
  manifest.settings.items = {files, Yaml::scalar("all", "matrices")};
  return manifest;
}

void require_usable(const fs::path& file, const fs::path& dataset) {
  if (fs::is_other(file)) throw Error(file.string() + ": is not a file, and must be read twice");
  const fs::path below = fs::weakly_canonical(fs::absolute(file))
                             .lexically_relative(fs::weakly_canonical(fs::absolute(dataset)));
  if (!below.empty() && *below.begin() == "instances" && fs::exists(dataset / manifest_file)) {
    throw Error(file.string() + ": lies in the dataset that would be replaced; choose another -o");
  }
}

/// A typing mistake must not cost the dataset that --force would replace.
void require_one_readable(const std::vector<SystemFiles>& systems, const Reporter& reporter) {
  std::vector<std::string> failures;
  for (const SystemFiles& files : systems) {
    try {
      load_system(files, ignore_warning);
      return;
    } catch (const Error& error) {
      failures.emplace_back(error.what());
    }
  }
  std::for_each(failures.begin(), failures.end(), reporter.error);
  throw Error("there is no matrix to import");
}

TaskResult import_system(const SystemFiles& files, const std::string& id, const fs::path& staging,
                         const Reporter& reporter) {
  TaskResult result;
  LoadedSystem loaded;
  try {
    loaded = load_system(files, reporter.warning);
    result.add(
        {.id = id,
         .measurement = measure(loaded.system),
         .values = {printable(files.matrix.filename().string()), printable(loaded.rhs_name)}});
  } catch (const Error& error) {
    reporter.error(error.what());
    result.failures = 1;
    return result;
  }
  write_system(loaded.system, instance_folder(staging, id));
  result.has_files = true;
  return result;
}

}  // namespace

Manifest import_systems(const ImportRequest& request, const Reporter& reporter) {
  std::vector<SystemFiles> systems;
  for (const fs::path& input : request.inputs) {
    const auto found = find_user_systems(input, request.rhs, reporter.warning);
    systems.insert(systems.end(), found.begin(), found.end());
  }
  for (const SystemFiles& files : systems) {
    require_usable(files.matrix, request.folder);
    if (files.rhs) require_usable(*files.rhs, request.folder);
  }
  require_one_readable(systems, reporter);

  DatasetWriter writer(request.folder,
                       {.manifest = manifest_for(systems), .family_columns = {"file", "rhs"}},
                       request.force);
  if (writer.manifest().complete) reporter.note(request.folder.string() + ": is already complete");
  IdMaker ids;
  for (std::size_t i = 0; i < systems.size() && !writer.manifest().complete; ++i) {
    const std::string id = ids.make(systems[i].name);
    if (i < writer.tasks_done()) continue;
    reporter.progress(static_cast<double>(i) / static_cast<double>(systems.size()));
    writer.append(import_system(systems[i], id, writer.staging_folder(i), reporter));
  }
  writer.finish();
  return writer.manifest();
}

}  // namespace qlsbench
