#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "estimate/cost_table.hpp"
#include "report/request.hpp"
#include "report/statistics/grid.hpp"
#include "report/statistics/ranking.hpp"

namespace qlsbench {

/// The counts of a dataset at one ε.
struct Estimate {
  double epsilon = 0;
  std::vector<SolverCounts> counts = {};  ///< the paper's solvers, then the newer ones
  std::vector<Ranking> rankings = {};
  std::int64_t loose_systems = 0;  ///< those on which ε κ is not small
};

/// All that the report shows of one dataset. Its systems are the rows that are `ok`.
struct DatasetSummary {
  Dataset dataset;
  std::string name;    ///< unique in the report; the user's text
  std::string folder;  ///< unique too, and safe in a path or a link
  std::vector<double> kappas = {};
  Grid grid = {};
  std::map<Status, std::int64_t> left_out = {};
  std::int64_t systems_with_ones = 0;    ///< those for which b was taken as all ones
  std::vector<Estimate> estimates = {};  ///< one for each ε asked for; none without a system

  [[nodiscard]] std::int64_t systems() const { return std::ssize(kappas); }
};

/// Costs every dataset in one pass, which also feeds `table` if there is one.
std::vector<DatasetSummary> summarise_datasets(const ReportRequest& request, CostTable* table,
                                               const std::function<void(double)>& progress);

SolverList solvers_of(const Estimate& estimate);

}  // namespace qlsbench
