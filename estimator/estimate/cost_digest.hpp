#pragma once

#include <span>
#include <string>
#include <vector>

#include "estimate/system_row.hpp"
#include "estimate/tally.hpp"
#include "solvers/solver.hpp"

namespace qlsbench {

/// What stands in for a cost table that is too long to read, in bounded memory.
class CostDigest {
 public:
  explicit CostDigest(SolverList solvers) : solvers_(std::move(solvers)) {}

  /// `costs` is as `cost_row` leaves it.
  void add(const SystemRow& row, double epsilon, std::span<const Cost> costs);

  /// For each dataset and ε, each solver's least, mean and greatest count and how often it is best.
  [[nodiscard]] std::string text() const;

 private:
  struct Group {
    std::string dataset;
    double epsilon;
    std::vector<Tally> queries;
    std::vector<std::int64_t> wins;
    std::int64_t without_costs = 0;
  };

  [[nodiscard]] std::string describe(const Group& group) const;

  SolverList solvers_;
  std::vector<Group> groups_;
  std::int64_t rows_in_no_group_ = 0;
};

}  // namespace qlsbench
