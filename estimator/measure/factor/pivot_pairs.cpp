#include "measure/factor/pivot_pairs.hpp"

#include <algorithm>
#include <complex>

#include "measure/block.hpp"

namespace qlsbench::measuring {
namespace {

/// MUMPS's threshold for a pivot, squared.
constexpr double small_square = 1e-4;

/// The pressures of a three-dimensional flow are at most a quarter, and do better unpaired.
constexpr double least_small_share = 0.3;

template <class Scalar>
std::vector<int> small_pivots(Pattern pattern, const Scalar* values) {
  std::vector<int> columns;
  for (int column = 0; column < pattern.order(); ++column) {
    double diagonal = 0;
    double largest = 0;
    for (int k = pattern.starts[column]; k < pattern.starts[column + 1]; ++k) {
      largest = std::max(largest, std::norm(values[k]));
      if (pattern.rows[k] == column) diagonal = std::norm(values[k]);
    }
    if (diagonal < small_square * largest) columns.push_back(column);
  }
  return columns;
}

void join_columns(Pattern pattern, PivotPairs& pairs) {
  std::vector<int> groups(pattern.order(), none);
  for (int column = 0; column < pattern.order(); ++column) {
    if (groups[column] != none) continue;
    groups[column] = static_cast<int>(pairs.leaders.size());
    if (pairs.partners[column] != none) groups[pairs.partners[column]] = groups[column];
    pairs.leaders.push_back(column);
  }
  std::vector<int>& rows = pairs.rows;
  pairs.starts = {0};
  for (const int leader : pairs.leaders) {
    for (const int column : {leader, pairs.partners[leader]}) {
      if (column == none) continue;
      for (int k = pattern.starts[column]; k < pattern.starts[column + 1]; ++k) {
        rows.push_back(groups[pattern.rows[k]]);
      }
    }
    const auto first = rows.begin() + pairs.starts.back();
    std::sort(first, rows.end());
    rows.erase(std::unique(first, rows.end()), rows.end());
    pairs.starts.push_back(static_cast<int>(rows.size()));
  }
}

}  // namespace

std::vector<int> PivotPairs::expand(const std::vector<int>& groups) const {
  std::vector<int> pivots;
  for (const int group : groups) {
    pivots.push_back(leaders[group]);
    if (partners[leaders[group]] != none) pivots.push_back(partners[leaders[group]]);
  }
  return pivots;
}

Fill PivotPairs::expand(Fill fill) const {
  const auto order = static_cast<double>(partners.size());
  const double width = order / fill.order;
  return {order, width * width * width * fill.flops, width * width * fill.entries};
}

template <class Scalar>
std::optional<PivotPairs> pair_small_pivots(Pattern pattern, const Scalar* values) {
  const std::vector<int> small = small_pivots(pattern, values);
  if (static_cast<double>(small.size()) < least_small_share * pattern.order()) return {};
  PivotPairs pairs;
  pairs.partners.assign(pattern.order(), none);
  for (const int column : small) {
    if (pairs.partners[column] != none) continue;
    int best = none;
    for (int k = pattern.starts[column]; k < pattern.starts[column + 1]; ++k) {
      if (pattern.rows[k] == column || pairs.partners[pattern.rows[k]] != none) continue;
      if (best == none || std::norm(values[k]) > std::norm(values[best])) best = k;
    }
    if (best == none) continue;
    pairs.partners[column] = pattern.rows[best];
    pairs.partners[pattern.rows[best]] = column;
  }
  join_columns(pattern, pairs);
  return pairs;
}

template std::optional<PivotPairs> pair_small_pivots(Pattern, const double*);
template std::optional<PivotPairs> pair_small_pivots(Pattern, const std::complex<double>*);

}  // namespace qlsbench::measuring
