#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "estimate/system_row.hpp"
#include "qlsbench/dataset.hpp"

namespace qlsbench {

/// Something that gives rows of a cost table.
struct RowSource {
  enum class Kind { dataset, matrix, parameter_table };

  Kind kind;
  std::string dataset;  ///< for the column of that name; a matrix belongs to its folder
  std::filesystem::path path;
  std::string id = {};                            ///< of a matrix
  std::optional<std::filesystem::path> rhs = {};  ///< of a matrix
  bool names_rhs = false;                         ///< its rows say where b came from
};

/// What `input` holds: a dataset, a CSV of parameters, a matrix, or a folder of matrices, for
/// which `rhs` replaces any b found beside them. Throws `Error` if it is none of these.
std::vector<RowSource> find_sources(const std::filesystem::path& input,
                                    const std::optional<std::filesystem::path>& rhs,
                                    const Warn& warn);

/// Where different places have one name, each is called by its path instead.
void tell_apart(std::vector<RowSource>& sources);

/// Visits the rows in constant memory, measuring a matrix first. `use_epsilons` lets a table's
/// own ε through. Throws `Error` if the source cannot be read on.
void read_rows(const RowSource& source, bool use_epsilons, const RowVisitor& visit);
void read_rows(const Dataset& dataset, const std::string& name, const RowVisitor& visit);

}  // namespace qlsbench
