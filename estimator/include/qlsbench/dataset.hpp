#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "qlsbench/parameters.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// A row of instances.csv.
struct Instance {
  std::string id;
  Measurement measurement;
  std::vector<std::string> values = {};  ///< one for each of `Dataset::family_columns`
};

/// A finished dataset on disk.
struct Dataset {
  std::filesystem::path folder;
  std::string name;      ///< the folder's own name
  std::string family;    ///< `imported` for the user's own matrices
  std::string version;   ///< of the program that wrote it
  std::string settings;  ///< YAML that the family's `--config` accepts
  std::vector<std::string> family_columns;
  std::int64_t rows = 0;  ///< as dataset.yaml records
};

/// Opens a folder or, if there is none, the published dataset of that name, such as `core`. Throws
/// `Error` if that is no dataset, is unfinished, is a shard, or has a newer format.
Dataset open_dataset(const std::filesystem::path& name_or_folder);

/// Visits the rows in order, in constant memory. Throws `Error` at a damaged row, and at the end
/// if rows were lost or added.
void for_each_instance(const Dataset& dataset, const std::function<void(const Instance&)>& visit);

/// The row's A and b. If they are not stored, the family's generator rebuilds them. Throws `Error`
/// if that fails.
System load_instance(const Dataset& dataset, const Instance& instance);

}  // namespace qlsbench
