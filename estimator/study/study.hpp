#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "estimate/count.hpp"

namespace qlsbench {

struct StudyDataset {
  std::string name;
  std::string family;
  std::string family_place;  ///< where the family was chosen, to open a message about it
  std::vector<std::string> settings_flags;  ///< tell the generator where its settings are
};

/// What the file of `qlsbench run` asks for.
struct Study {
  std::filesystem::path file;
  std::vector<StudyDataset> datasets;
  CountRequest request = {};
};

/// `config` is a file, or the name of one that is installed with qlsbench, such as `demo`.
Study read_study(const std::filesystem::path& config);

}  // namespace qlsbench
