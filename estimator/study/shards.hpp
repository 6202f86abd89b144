#pragma once

#include <cstdint>

#include "study/study_run.hpp"

namespace qlsbench {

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
