#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/statistics/answer.hpp"

namespace qlsbench {

/// The accuracy of all the paper's results.
inline constexpr double paper_epsilon = 1e-8;

/// Our counts of one solver, and the range that the paper states for that family.
struct RangeComparison {
  const SolverCounts* ours;
  std::optional<double> stated_least;
  double stated_greatest;
  std::int64_t systems_inside;
};

/// Nothing unless the summary is of one of the paper's families and has queries at its ε.
std::vector<RangeComparison> beside_paper(const DatasetSummary& summary);

/// Both ranges, and how they differ.
TextTable range_table(const std::vector<RangeComparison>& comparisons);

/// How often each solver that is not comparable would win if it were ranked: a sentence each.
std::vector<std::string> if_ranked_anyway(const std::vector<RangeComparison>& comparisons);

/// What the paper leaves open about this family, which may explain a difference.
std::string what_may_differ(const DatasetSummary& summary);

std::string beside_paper_csv(const std::vector<DatasetSummary>& summaries);

}  // namespace qlsbench
