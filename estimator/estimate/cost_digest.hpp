#pragma once

#include <string>
#include <vector>

#include "estimate/comparison.hpp"
#include "estimate/count.hpp"

namespace qlsbench {

/// What stands in for a cost table that is too long to read, in bounded memory.
class CostDigest {
 public:
  explicit CostDigest(CountRequest request) : request_(std::move(request)) {}

  void add(const SystemRow& row, const RowCosts& row_costs);

  /// For each dataset, ε and encoding, each solver's least, mean and greatest count and how often
  /// it is best.
  [[nodiscard]] std::string text() const;

 private:
  struct Group {
    std::string dataset;
    double epsilon;
    Encoding encoding;
    std::vector<Tally> queries;
    std::vector<std::int64_t> wins;
    std::int64_t without_costs = 0;
  };

  [[nodiscard]] std::string describe(const Group& group) const;

  CountRequest request_;
  std::vector<Group> groups_;
  std::int64_t rows_in_no_group_ = 0;
};

}  // namespace qlsbench
