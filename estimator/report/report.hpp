#pragma once

#include <filesystem>
#include <functional>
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
  std::function<void(double fraction_done)> progress = [](double) {};
};

/// Writes `folder`/index.html and the figures. Returns the answer in brief, for a terminal.
/// Replaces an earlier report there, and throws `Error` rather than replace any other file.
std::string write_report(const ReportRequest& request, const std::filesystem::path& folder,
                         const Warn& warn);

}  // namespace qlsbench
