#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/study/study.hpp"
#include "dataset/manifest.hpp"
#include "terminal/command.hpp"

namespace qlsbench {

/// A study and the folder that it is run in.
struct StudyRun {
  Study study;
  std::filesystem::path folder;
  std::vector<std::string> generator_flags;  ///< the user's, for every generator
  bool force = false;

  /// DIR/NAME, or DIR/shards/NAME/I-of-N.
  [[nodiscard]] std::filesystem::path folder_of(const StudyDataset& dataset,
                                                const std::optional<Shard>& shard = {}) const;
};

/// Whether the folder holds a complete dataset or shard.
bool is_complete(const std::filesystem::path& folder);

/// Marks the folder as a run's. Throws `Error` if it holds other data and `force` is not set.
void claim_folder(const StudyRun& run);

/// Asks the generator what it would make, without writing. If it objects, prints why and gives
/// nothing.
std::optional<std::string> preview(const StudyRun& run, const StudyDataset& dataset,
                                   const std::optional<Shard>& shard = {});

/// Makes, resumes or confirms a dataset or shard. The generator prints its own errors.
ExitStatus generate(const StudyRun& run, const StudyDataset& dataset,
                    const std::optional<Shard>& shard = {});

/// Writes DIR/costs.csv and DIR/report, and prints the answer.
void report(const StudyRun& run, const std::vector<StudyDataset>& datasets);

}  // namespace qlsbench
