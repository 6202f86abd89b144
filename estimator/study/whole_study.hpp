#pragma once

#include <optional>
#include <string>

#include "study/study_run.hpp"

namespace qlsbench {

struct StudyOutcome {
  Batch datasets;
  std::string answer = {};  ///< for a terminal
};

/// Says what each dataset would hold, and writes nothing.
StudyOutcome preview_study(const StudyRun& run, const std::optional<Shard>& shard);

/// Makes every dataset, or joins its shards, and writes DIR/costs.csv and DIR/report.
StudyOutcome run_study(const StudyRun& run, std::optional<std::int64_t> shards_to_merge);

}  // namespace qlsbench
