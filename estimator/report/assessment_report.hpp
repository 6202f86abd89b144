#pragma once

#include <filesystem>

#include "assess/assessment.hpp"
#include "report/report_folder.hpp"

namespace qlsbench {

/// index.html and its figure, by relative path.
ReportFiles assessment_files(const Assessment& assessment, const Warn& warn);

/// Writes `folder`/index.html and its figure, in place of an earlier report and of nothing else.
void write_assessment(const Assessment& assessment, const std::filesystem::path& folder,
                      const Warn& warn);

}  // namespace qlsbench
