#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "inputs/inputs.hpp"
#include "inputs/system_row.hpp"
#include "qlsbench/dataset.hpp"

namespace qlsbench {

/// Something that gives rows of a cost table.
struct RowSource {
  enum class Kind { dataset, matrix, parameter_table };

  Kind kind;
  std::string dataset;  ///< for the column of that name; a matrix belongs to its folder
  std::filesystem::path path;
  SystemFiles files = {};       ///< of a matrix
  MeasureOptions options = {};  ///< to measure a matrix with, or those a dataset was imported with
  GivenSystem given = {};       ///< a matrix that is in no file
  bool names_rhs = false;       ///< its rows say where b came from
};

/// What the inputs hold: datasets, CSVs of parameters, matrices, and folders of matrices. One that
/// is none of these is reported and counted. Where different places have one name, each is called
/// by its path instead.
std::vector<RowSource> find_sources(const Inputs& inputs, const Reporter& reporter, Batch& batch);

/// Visits the rows in constant memory, measuring a matrix first. `use_epsilons` lets a table's
/// own ε through. Throws `Error` if the source cannot be read on.
void read_rows(const RowSource& source, bool use_epsilons, const RowVisitor& visit);
void read_rows(const Dataset& dataset, const std::string& name, const RowVisitor& visit);

}  // namespace qlsbench
