#pragma once

#include "dataset/dataset_writer.hpp"
#include "dataset/ids.hpp"
#include "inputs/input_stream.hpp"
#include "text/columns.hpp"

namespace qlsbench {

/// The columns that the pseudo-inverse adds to a table.
const Columns<SystemRow>& least_squares_columns();

/// Measures systems one after another, and stores them as a dataset.
class Importer {
 public:
  /// `sources` are the settings that say where the systems come from. Throws as `DatasetWriter`.
  Importer(const std::filesystem::path& folder, std::vector<Yaml> sources,
           std::vector<std::string> columns, const MeasureOptions& options, bool force,
           const std::string& family = std::string(imported_family));

  /// Adds a row for each right-hand side, unless an earlier run has stored the system. A system
  /// that cannot be loaded or measured is reported and left out.
  void add(InputSystem system, const Reporter& reporter);

  [[nodiscard]] const Manifest& manifest() const { return writer_.manifest(); }
  void finish() { writer_.finish(); }

 private:
  std::vector<std::string> columns_;
  MeasureOptions options_;
  DatasetWriter writer_;
  IdMaker ids_;
  std::uint64_t added_ = 0;
};

/// Makes or finishes the dataset --output from the inputs' systems, which are measured anew. A
/// system that cannot be read is reported and left out. If none can, throws `Error` and leaves the
/// folder as it was.
Manifest import_systems(Inputs inputs, const Reporter& reporter);

/// Writes A.mtx and b.mtx of each of the inputs' systems: into --output if just one was named, and
/// otherwise into a folder there for each id. One that fails is reported, and the rest go on.
Batch export_systems(const Inputs& inputs,
                     const std::function<void(const std::filesystem::path& folder)>& written,
                     const Reporter& reporter);

}  // namespace qlsbench
