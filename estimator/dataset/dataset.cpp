#include "qlsbench/dataset.hpp"

#include <fmt/format.h>

#include "dataset/instance_table.hpp"
#include "dataset/manifest.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

Dataset open_dataset(const fs::path& folder) {
  const Manifest manifest = read_finished_manifest(folder);
  if (manifest.shard && manifest.shard->count > 1) {
    throw Error(fmt::format("{}: is only shard {} of a dataset; join them with 'qlsbench merge'",
                            folder.string(), to_string(*manifest.shard)));
  }
  return {
      .folder = folder,
      .name = (fs::absolute(folder) / "").lexically_normal().parent_path().filename(),
      .family = manifest.family,
      .version = manifest.version,
      .settings = block_text(manifest.settings),
      .family_columns = read_family_columns(folder / instance_table_file, manifest.has_sum_norm),
      .rows = manifest.instances.value_or(0)};
}

void for_each_instance(const Dataset& dataset, const std::function<void(const Instance&)>& visit) {
  const Manifest manifest = read_finished_manifest(dataset.folder);
  read_instances(dataset.folder / instance_table_file, manifest.instances, visit,
                 manifest.has_sum_norm);
}

}  // namespace qlsbench
