#pragma once

#include <cstdint>

#include "study/study_run.hpp"

namespace qlsbench {

/// Makes that shard of every dataset that is not yet whole.
Batch generate_shard(const StudyRun& run, const Shard& shard);

/// Joins the dataset's `count` shards into DIR/NAME, and removes them. Throws `Error` naming a
/// shard that is missing or unfinished.
void join_shards(const StudyRun& run, const StudyDataset& dataset, std::int64_t count);

/// Removes what qlsbench wrote of the dataset's shards, of any count.
void remove_shards(const StudyRun& run, const StudyDataset& dataset);

/// Removes what qlsbench wrote in a dataset's folder, if there is one.
void discard_dataset(const std::filesystem::path& folder);

}  // namespace qlsbench
