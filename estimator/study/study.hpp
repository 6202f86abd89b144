#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "estimate/count.hpp"
#include "text/yaml.hpp"

namespace qlsbench {

struct StudyDataset {
  std::string name;
  std::string family;
  std::string family_place;  ///< where the family was chosen, to open a message about it
  std::vector<std::string> settings_flags;  ///< tell the generator where its settings are
};

/// Rows of the study's datasets, to be stored together as one more.
struct Collection {
  struct Part {
    std::string dataset;
    std::vector<Yaml> ids;
  };

  std::string name;
  std::vector<Part> parts = {};
};

/// What the file of `qlsbench run` asks for.
struct Study {
  std::filesystem::path file;
  std::vector<StudyDataset> datasets;
  CountRequest request = {};
  std::vector<Collection> collections = {};
};

/// `config` is a file, or the name of one that is installed with qlsbench, such as `demo`.
Study read_study(const std::filesystem::path& config);

}  // namespace qlsbench
