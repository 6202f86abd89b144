#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "dataset/reporter.hpp"
#include "qlsbench/parameters.hpp"

namespace qlsbench {

/// The first column in which two measurements of one system differ by more than both may err.
std::optional<std::string> first_disagreement(const Measurement& found,
                                              const Measurement& recorded);

struct CheckSummary {
  std::int64_t instances = 0;
  std::int64_t measured = 0;  ///< stored systems that were measured again
  std::int64_t faults = 0;
};

/// Checks that a dataset or shard is complete, that its rows are sound, and that its files still
/// have the recorded parameters. Throws `Error` only if the folder is no dataset.
CheckSummary check_dataset(const std::filesystem::path& folder, const Reporter& reporter);

struct Agreement {
  std::int64_t published = 0;  ///< rows of the published dataset
  std::int64_t equal = 0;      ///< of those, but for last digits
  std::int64_t different = 0;  ///< rows that differ, or that are not published
};

/// Compares a dataset, a slice or a shard with a published one, row by row, and tells the first
/// differences. Rows beyond a published sample are passed over.
Agreement compare_datasets(const std::filesystem::path& folder,
                           const std::filesystem::path& published_folder, const Warn& tell);

}  // namespace qlsbench
