#pragma once

#include "dataset/reporter.hpp"
#include "report/request.hpp"

namespace qlsbench {

/// Writes `folder`/index.html and the figures. Returns the answer in brief, for a terminal.
/// Replaces an earlier report there, and throws `Error` rather than replace any other file.
std::string write_report(const ReportRequest& request, const std::filesystem::path& folder,
                         const Reporter& reporter);

}  // namespace qlsbench
