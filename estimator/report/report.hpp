#pragma once

#include "dataset/reporter.hpp"
#include "report/request.hpp"

namespace qlsbench {

/// Adds the datasets and the matrices that `inputs` name. One that is neither is reported.
Batch add_inputs(ReportRequest& request, const Inputs& inputs, const Reporter& reporter);

struct ReportOutcome {
  std::string answer;    ///< in brief, for a terminal
  std::size_t failures;  ///< matrices and encodings that were reported and left out
};

/// Writes `folder`/index.html and the figures.
/// Replaces an earlier report there, and throws `Error` rather than replace any other file.
ReportOutcome write_report(const ReportRequest& request, const std::filesystem::path& folder,
                           const Reporter& reporter);

}  // namespace qlsbench
