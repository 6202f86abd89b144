#pragma once

#include <cstddef>
#include <vector>

#include "measure/block.hpp"

namespace qlsbench::measuring {

/// Neighbouring columns of a Cholesky factor that have the same rows, stored as one dense panel.
struct Supernode {
  int first = 0;  ///< its first column
  int width = 1;
  int height = 0;
  std::size_t rows_at = 0;    ///< in `FactorPattern::rows`, rising from `first`
  std::size_t values_at = 0;  ///< of the panel, column by column
};

struct FactorPattern {
  std::vector<Supernode> nodes;
  std::vector<int> rows;
  std::size_t values = 0;  ///< in all panels
};

/// Where the Cholesky factor of a symmetric block has entries. Its column j is the block's column
/// `order[j]`, and `places` is the inverse of `order`.
FactorPattern find_supernodes(const Block& block, const std::vector<int>& order,
                              const std::vector<int>& places);

}  // namespace qlsbench::measuring
