#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "qlsbench/error.hpp"

namespace qlsbench {

/// Contents by relative path.
using ReportFiles = std::map<std::string, std::string>;

/// Writes `files` and removes what an earlier report left there, going by a list that it keeps in
/// the folder. Each `command` has its own list. Throws `Error`, before changing anything, if
/// another file is in the way.
void replace_report(const std::filesystem::path& folder, const ReportFiles& files,
                    const std::string& command = "report");

}  // namespace qlsbench
