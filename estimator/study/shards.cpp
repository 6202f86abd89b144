#include "study/study_run.hpp"

#include "dataset/dataset_folder.hpp"
#include "dataset/dataset_writer.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

void discard_dataset(const fs::path& folder) {
  if (!fs::exists(folder / manifest_file)) return;
  {
    const FolderLock lock(folder);
    clear_work_folder(folder);
    remove_dataset(folder);
  }
  std::error_code not_empty;
  if (!fs::is_symlink(folder)) fs::remove(folder, not_empty);
}

void remove_shards(const StudyRun& run, const StudyDataset& dataset) {
  const fs::path parent = run.folder_of(dataset, Shard()).parent_path();
  if (!fs::exists(parent)) return;
  for (const auto& entry : fs::directory_iterator(parent)) discard_dataset(entry);
  std::error_code not_empty;
  fs::remove(parent, not_empty);
  fs::remove(parent.parent_path(), not_empty);
}

std::vector<fs::path> folders_with_results(const StudyRun& run) {
  std::vector<fs::path> folders;
  for (const StudyDataset& dataset : run.study.datasets) {
    folders.push_back(run.folder_of(dataset));
    const fs::path shards = run.folder_of(dataset, Shard()).parent_path();
    std::error_code no_shards;
    for (const auto& entry : fs::directory_iterator(shards, no_shards)) folders.push_back(entry);
  }
  for (const Collection& collection : run.study.collections) {
    folders.push_back(run.folder / collection.name);
  }
  std::erase_if(folders,
                [](const fs::path& folder) { return !fs::exists(folder / manifest_file); });
  return folders;
}

}  // namespace

Batch generate_shard(const StudyRun& run, const Shard& shard) {
  claim_folder(run);
  Batch batch;
  for (const StudyDataset& dataset : run.study.datasets) {
    if (run.force || !is_complete(run.folder_of(dataset))) generate(run, dataset, batch, shard);
  }
  return batch;
}

void join_shards(const StudyRun& run, const StudyDataset& dataset, std::int64_t count) {
  std::vector<fs::path> shards;
  std::optional<Shard> first;
  for (std::int64_t index = 0; index < count; ++index) {
    const fs::path folder = run.folder_of(dataset, Shard{index, count});
    if (!fs::exists(folder / manifest_file)) continue;
    shards.push_back(folder);
    if (!first) first = Shard{index, count};
  }
  if (run.force || !is_complete(run.folder_of(dataset))) {
    // Shards that are left from other settings must not replace the dataset.
    StudyRun confirming = run;
    confirming.force = false;
    if (first && !preview(confirming, dataset, first)) throw Error("nothing was merged");
    merge_shards(shards, run.folder_of(dataset), run.force);
  }
  remove_shards(run, dataset);
}

bool has_results(const StudyRun& run) {
  return !folders_with_results(run).empty();
}

void discard_results(const StudyRun& run) {
  // What would stop us half-way, another writer or a foreign manifest, stops us at the start.
  for (const fs::path& folder : folders_with_results(run)) {
    const FolderLock lock(folder);
    if (!manifest_is_lost(folder)) read_manifest(folder);
  }
  for (const StudyDataset& dataset : run.study.datasets) {
    discard_dataset(run.folder_of(dataset));
    remove_shards(run, dataset);
  }
  for (const Collection& collection : run.study.collections) {
    discard_dataset(run.folder / collection.name);
  }
}

}  // namespace qlsbench
