#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <cstdint>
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

struct StudyOutcome {
  Batch datasets;
  std::string answer = {};  ///< for a terminal
};

/// Says what each dataset would hold, and writes nothing.
StudyOutcome preview_study(const StudyRun& run, const std::optional<Shard>& shard);

/// Makes every dataset, or joins its shards, and writes DIR/costs.csv and DIR/report.
StudyOutcome run_study(const StudyRun& run, std::optional<std::int64_t> shards_to_merge);

/// Makes that shard of every dataset that is not yet whole.
Batch generate_shard(const StudyRun& run, const Shard& shard);

/// Joins the dataset's `count` shards into DIR/NAME, and removes them. Throws `Error` naming a
/// shard that is missing or unfinished.
void join_shards(const StudyRun& run, const StudyDataset& dataset, std::int64_t count);

/// Whether the run's folder holds any dataset of the study, or a shard of one.
bool has_results(const StudyRun& run);

/// Removes what qlsbench wrote of those.
void discard_results(const StudyRun& run);

}  // namespace qlsbench
