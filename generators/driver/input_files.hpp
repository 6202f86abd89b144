#pragma once

#include <filesystem>
#include <vector>

#include "qlsbench/error.hpp"
#include "qlsbench/settings.hpp"
#include "text/yaml.hpp"

namespace qlsbench {

struct InputSearch {
  std::filesystem::path base;    ///< what relative paths start from
  std::filesystem::path inputs;  ///< a folder to try first, by file name; or empty
  bool accept_changed = false;   ///< go on with a file that has another hash than the one given
  bool require_pinned = true;    ///< otherwise a missing or changed file only gets a `problem`
};

/// The files that `given` names, as paths, folders or {file:, sha256:, optional:}; hashed, in a
/// fixed order. Throws `Error` if a file given with its hash is missing or differs, or if none can
/// be read.
std::vector<Settings::Value> find_input_files(const Setting& setting, const Yaml& given,
                                              const InputSearch& search, const Warn& warn);

}  // namespace qlsbench
