#pragma once

#include <algorithm>
#include <limits>

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"
#include "measure/factor/ordering.hpp"
#include "measure/progress.hpp"

// An iteration is cheap if it ends soon, which cannot be known beforehand. The cost of factors can,
// in stages that each take longer: from the block's size, from a quick order, and from a good one.
// So after each stage the iteration may go on for a share of the time that factors would take. All
// times are nanoseconds estimated from counts, never read from a clock, so the choice never varies.
//
// A search is a function of a time limit. It gives nothing if it expects to pass that, and may be
// called again with a higher one.

namespace qlsbench::measuring {

inline constexpr double no_time_limit = std::numeric_limits<double>::infinity();

/// An iteration that loses commonly sees so after a third of its share, or less.
inline constexpr double iteration_share = 0.5;

/// No factors of a block of that size take less, with their order and their solves.
inline double least_factor_time(const Block& block) {
  const auto entries = static_cast<double>(block.values.size());
  // Fuller rows make for more flops an entry, until the dense kernels make up for that.
  return 400.0 * block.size() + (85 + 3 * std::min(entries / block.size(), 60.0)) * entries;
}

/// What the search finds in its share of the time. If nothing, the factors are ready to be made.
template <class Search>
auto race(const Search& search, Factors& factors, const Block& block) {
  // A good order may make the factors many times cheaper, and costs little beside this limit.
  const double unordered_limit = 4 * nested_dissection_time(block.pattern());
  if (auto found = search(std::min(iteration_share * factors.cost().time(), unordered_limit))) {
    return found;
  }
  {
    const Step step("ordering the matrix");
    factors.analyse();
  }
  return search(iteration_share * factors.cost().time());
}

}  // namespace qlsbench::measuring
