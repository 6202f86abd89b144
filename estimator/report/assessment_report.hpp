#pragma once

#include <filesystem>

#include "estimate/assessment.hpp"

namespace qlsbench {

/// Writes `folder`/index.html and its figure, in place of an earlier report and of nothing else.
void write_assessment(const Assessment& assessment, const std::filesystem::path& folder,
                      const Warn& warn);

}  // namespace qlsbench
