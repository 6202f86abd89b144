#pragma once

#include <optional>
#include <vector>

#include "measure/factor/ordering.hpp"
#include "measure/pattern.hpp"

namespace qlsbench::measuring {

/// A matrix's unknowns with some joined in pairs, and the pattern among those groups.
///
/// An unknown with a small diagonal entry cannot be eliminated before a neighbour. If there are
/// many, as under a PDE constraint, waiting for one doubles the fronts. Ordered with it, none
/// waits.
struct PivotPairs {
  std::vector<int> leaders;   ///< of each group
  std::vector<int> partners;  ///< of each unknown, or `none`
  std::vector<int> starts;
  std::vector<int> rows;

  [[nodiscard]] Pattern pattern() const { return {starts, rows}; }
  /// From an order of the groups to one of the unknowns.
  [[nodiscard]] std::vector<int> expand(const std::vector<int>& groups) const;
  [[nodiscard]] Fill expand(Fill fill) const;
};

/// Nothing if so few diagonal entries are small that waiting costs less than the coarser order.
template <class Scalar>
std::optional<PivotPairs> pair_small_pivots(Pattern pattern, const Scalar* values);

}  // namespace qlsbench::measuring
