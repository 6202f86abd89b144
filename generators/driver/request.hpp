#pragma once

#include <filesystem>
#include <vector>

#include "dataset/manifest.hpp"
#include "qlsbench/generator.hpp"
#include "terminal/command.hpp"

namespace qlsbench {

/// What the user asked of a generator: flags over the settings file over the defaults.
struct Request {
  Settings settings;
  Manifest manifest;  ///< of the dataset to make
  std::filesystem::path folder;
  int threads = 1;
  bool force = false;
};

/// The family's own flags, then those that all share.
std::vector<Option> generator_flags(const Family& family);

Request read_request(const Family& family, const Arguments& arguments, const Warn& warn);

}  // namespace qlsbench
