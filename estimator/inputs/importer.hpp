#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "dataset/dataset_writer.hpp"
#include "dataset/ids.hpp"
#include "inputs/inputs.hpp"

namespace qlsbench {

/// A system that is to become rows of an imported dataset: one for each right-hand side.
struct ImportedSystem {
  std::string name;   ///< of which its id is made
  std::string place;  ///< opens messages about it
  std::function<LoadedSystem()> load;
  std::map<std::string, std::string> values = {};  ///< by column; `rhs` is filled in
};

/// Measures systems one after another, and stores them as a dataset of the family `imported`.
class Importer {
 public:
  /// `sources` are the settings that say where the systems come from. Throws as `DatasetWriter`.
  Importer(const std::filesystem::path& folder, std::vector<Yaml> sources,
           std::vector<std::string> columns, const MeasureOptions& options, bool force);

  /// Passes over a system that an earlier run has stored. One that cannot be loaded or measured is
  /// reported and left out.
  void add(ImportedSystem system, const Reporter& reporter);

  [[nodiscard]] const Manifest& manifest() const { return writer_.manifest(); }
  void finish() { writer_.finish(); }

 private:
  std::vector<std::string> columns_;
  MeasureOptions options_;
  DatasetWriter writer_;
  IdMaker ids_;
  std::uint64_t added_ = 0;
};

}  // namespace qlsbench
