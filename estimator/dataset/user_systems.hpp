#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "dataset/reporter.hpp"
#include "formats/system_files.hpp"
#include "qlsbench/parameters.hpp"

namespace qlsbench {

/// As `find_systems`, but throws `Error` for a folder without a matrix.
std::vector<SystemFiles> find_user_systems(const std::filesystem::path& file_or_folder,
                                           const std::optional<std::filesystem::path>& rhs,
                                           const Warn& warn);

struct MeasuredSystem {
  LoadedSystem loaded;
  Measurement measurement;
};

/// Throws `Error` naming the file.
MeasuredSystem measure_files(const SystemFiles& files, const Warn& warn);

/// Throws `Error` if writing `output` would replace one of `inputs`.
void refuse_input_as_output(const std::vector<std::filesystem::path>& inputs,
                            const std::optional<std::filesystem::path>& output);

}  // namespace qlsbench
