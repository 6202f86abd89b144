#pragma once

#include <vector>

#include "study/study_run.hpp"

// A collection is a dataset that stores chosen rows of a study's other datasets, with their family
// in the column `source`.
namespace qlsbench {

/// Throws `Error` unless `entry` maps names of `datasets` to lists of ids, under a new name.
Collection read_collection(const Yaml& entry, const std::vector<StudyDataset>& datasets);

/// Makes, resumes or confirms each collection, adds it to `finished` and counts it in `batch`. One
/// that lacks a dataset or a row is reported and left out.
void make_collections(const StudyRun& run, std::vector<StudyDataset>& finished, Batch& batch);

}  // namespace qlsbench
