#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "estimate/comparison.hpp"
#include "solvers/solver.hpp"

namespace qlsbench {

/// Of an even number, the mean of the middle two. There must be a value.
double median(std::vector<double> values);

/// One solver's counts on a dataset at one ε.
struct SolverCounts {
  const Solver* solver = nullptr;
  std::vector<double> queries = {};  ///< one for each system
  Tally tally = {};
  double median = 0;
  std::int64_t under_reading = 0;  ///< systems on which it makes fewer queries than reading A
  // Geometric means, whose product is that of the queries. NaN for a user's solver.
  double queries_per_run = 0;
  double runs = 0;
  std::vector<Tally> cells = {};  ///< one for each cell of the dataset's grid
};

struct Standing {
  const Solver* solver = nullptr;
  std::int64_t wins = 0;
  /// The next cheapest count over this solver's, on the systems that it wins.
  std::optional<double> median_factor = {};
  std::optional<double> median_preparations = {};  ///< on those, if it prepares b in every call
};

/// A contest between comparable solvers.
struct Ranking {
  std::string_view among;  ///< `paper` or `all`
  std::vector<Standing> standings;
  std::vector<std::uint16_t> winner_of_system;  ///< a position in `standings`
};

/// Among the paper's solvers and, if there are newer ones, among all. Of equals the first wins.
std::vector<Ranking> rank(const std::vector<SolverCounts>& counts);

}  // namespace qlsbench
