#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "inputs/input_stream.hpp"
#include "qlsbench/dataset.hpp"
#include "solvers/encoding.hpp"

namespace qlsbench {

struct ReportRequest {
  std::vector<Dataset> datasets;
  std::vector<double> epsilons;
  SolverList solvers;
  bool beside_paper = false;  ///< set our ranges beside those that the paper states
  std::optional<std::filesystem::path> cost_table = {};  ///< also write every count here, as CSV
  EncodingList encodings = {};
  std::vector<RowSource> matrices = {};  ///< those of one folder stand together, as a dataset
};

}  // namespace qlsbench
