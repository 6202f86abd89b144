#pragma once

#include <filesystem>

#include "estimate/scaling.hpp"

namespace qlsbench {

/// Writes the table, the text and a figure with a panel for each series. Replaces what an earlier
/// call wrote there, and throws `Error` rather than replace any other file.
void write_scaling_report(const Scaling& scaling, const std::filesystem::path& folder,
                          const Reporter& reporter);

}  // namespace qlsbench
