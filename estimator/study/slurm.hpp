#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "study/study_run.hpp"

namespace qlsbench {

struct SlurmRequest {
  std::int64_t shards = 1;
  std::optional<std::int64_t> at_once;      ///< how many shards may run side by side
  std::vector<std::string> sbatch_options;  ///< the site's own, one argument each
  std::vector<std::string> run_flags;       ///< for `qlsbench run` in every job
  bool threads_given = false;               ///< otherwise a job uses the cores that it is granted
};

/// Submits an array job for the unfinished shards and a dependent job that merges and reports.
/// Returns their ids, in words. Throws `Error` if the settings are refused, if jobs of an
/// earlier call are still queued, or if a job that sbatch waited for has failed. Under `force`,
/// nothing is removed unless Slurm accepts both jobs.
std::string submit_to_slurm(const StudyRun& run, const SlurmRequest& request);

}  // namespace qlsbench
