#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "qlsbench/dataset.hpp"
#include "qlsbench/error.hpp"
#include "solvers/solver.hpp"

namespace qlsbench {

struct ReportRequest {
  std::vector<Dataset> datasets;
  std::vector<double> epsilons;
  SolverList solvers;
  bool beside_paper = false;  ///< set our ranges beside those that the paper states
  std::optional<std::filesystem::path> cost_table = {};  ///< also write every count here, as CSV
};

/// Writes `folder`/index.html and the figures. Returns the answer in brief, for a terminal.
std::string write_report(const ReportRequest& request, const std::filesystem::path& folder,
                         const Warn& warn);

}  // namespace qlsbench
