#pragma once

#include "assess/assessment.hpp"
#include "estimate/count.hpp"
#include "report/report_folder.hpp"

namespace qlsbench {

struct ReportOutcome {
  std::string answer;  ///< in brief, for a terminal
  Batch batch;         ///< inputs, rows and encodings that were reported and left out have failed
};

/// Writes `folder`/index.html and the figures, and every count into `cost_table` if one is named.
/// Replaces an earlier report there, and throws `Error` rather than replace any other file.
ReportOutcome write_report(const Inputs& inputs, const CountRequest& request,
                           const std::filesystem::path& folder, const Reporter& reporter,
                           const std::optional<std::filesystem::path>& cost_table = {});

/// An assessment's index.html and its figure, for `replace_report`.
ReportFiles assessment_files(const Assessment& assessment, const Warn& warn);

}  // namespace qlsbench
