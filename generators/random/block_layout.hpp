#pragma once

#include <cstdint>
#include <vector>

#include "random/stream.hpp"

namespace qlsbench::random {

struct Block {
  std::int64_t first_row = 0;
  std::int64_t size = 0;

  [[nodiscard]] std::int64_t end() const { return first_row + size; }
};

/// The paper's step 1: one block of the largest size, then sizes uniform in [1, largest] until
/// they fill the rows, the last one cut to fit. The permutation hides the order of the blocks, so
/// only their counts are drawn, and they lie in order of size.
class BlockLayout {
 public:
  BlockLayout(const Key& key, std::int64_t rows, std::int64_t largest);

  [[nodiscard]] std::int64_t rows() const { return size_ends_.back(); }
  [[nodiscard]] Block block_at(std::int64_t row) const;
  /// The sum of the squared sizes.
  [[nodiscard]] std::int64_t entries() const;

 private:
  std::vector<std::int64_t> size_ends_;  ///< [s]: the rows in blocks of size s or less
};

}  // namespace qlsbench::random
