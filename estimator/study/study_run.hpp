#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "dataset/manifest.hpp"
#include "dataset/reporter.hpp"
#include "study/study.hpp"

namespace qlsbench {

/// A study and the folder that it is run in.
struct StudyRun {
  Study study;
  std::filesystem::path folder;
  std::vector<std::string> generator_flags;  ///< the user's, for every generator
  bool force = false;
  Reporter reporter;

  /// DIR/NAME, or DIR/shards/NAME/I-of-N.
  [[nodiscard]] std::filesystem::path folder_of(const StudyDataset& dataset,
                                                const std::optional<Shard>& shard = {}) const;
};

/// Whether the folder holds a complete dataset or shard.
bool is_complete(const std::filesystem::path& folder);

/// Marks the folder as a run's. Throws `Error` if it holds other data and `force` is not set.
void claim_folder(const StudyRun& run);

/// Asks the generator what it would make, without writing. If it objects, reports why and gives
/// nothing.
std::optional<std::string> preview(const StudyRun& run, const StudyDataset& dataset,
                                   const std::optional<Shard>& shard = {});

/// Makes, resumes or confirms a dataset or shard, and counts it in `batch`. The generator prints
/// its own errors. False if there is nothing to show for it.
bool generate(const StudyRun& run, const StudyDataset& dataset, Batch& batch,
              const std::optional<Shard>& shard = {});

}  // namespace qlsbench
