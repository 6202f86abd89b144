#include "study/shards.hpp"

#include "dataset/dataset_folder.hpp"
#include "dataset/merge.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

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
  for (std::int64_t index = 0; index < count; ++index) {
    const fs::path folder = run.folder_of(dataset, Shard{index, count});
    if (fs::exists(folder / manifest_file)) shards.push_back(folder);
  }
  if (run.force || !is_complete(run.folder_of(dataset))) {
    merge_shards(shards, run.folder_of(dataset), run.force);
  }
  remove_shards(run, dataset);
}

void remove_shards(const StudyRun& run, const StudyDataset& dataset) {
  const fs::path parent = run.folder_of(dataset, Shard()).parent_path();
  if (!fs::exists(parent)) return;
  for (const auto& entry : fs::directory_iterator(parent)) discard_dataset(entry);
  std::error_code not_empty;
  fs::remove(parent, not_empty);
  fs::remove(parent.parent_path(), not_empty);
}

void discard_dataset(const fs::path& folder) {
  if (!fs::exists(folder / manifest_file)) return;
  {
    const FolderLock lock(folder);
    remove_dataset(folder);
  }
  std::error_code not_empty;
  if (!fs::is_symlink(folder)) fs::remove(folder, not_empty);
}

}  // namespace qlsbench
