#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "random/block_layout.hpp"
#include "random/spectrum_kernels.hpp"
#include "random/stream.hpp"

namespace qlsbench::random {

/// An eigenvalue, and the squared size of b's component along its eigenvector.
struct Mode {
  double eigenvalue;
  double weight;
};

/// The paper's step 3, and the sizes of g = U†b: a mode for each row. Two random rows have the
/// eigenvalues 1 and 1/κ. Rows are drawn a chunk at a time as they are asked for, in constant
/// memory; asking in order draws each once.
class Spectrum {
 public:
  Spectrum(const Key& key, std::int64_t rows, double kappa);

  /// The first row from `row` on with an eigenvalue above `threshold`, or the number of rows.
  std::int64_t next_above(std::int64_t row, double threshold);

  /// Replaces `modes` with the block's, in the order of the rows.
  void read(const Block& block, std::vector<Mode>& modes);

  /// Over all rows, drawing those that were not asked for.
  WeightSums sums();

 private:
  const Chunk& chunk(std::int64_t index);
  WeightSums draw(std::int64_t index, Chunk& into) const;
  [[nodiscard]] std::size_t rows_in(std::int64_t index) const;

  Key key_;
  std::int64_t rows_;
  double least_;
  std::int64_t row_of_largest_;
  std::int64_t row_of_least_;
  std::int64_t chunks_summed_ = 0;
  WeightSums sums_;
  // Two, by parity, since a block may lie across two chunks.
  std::array<std::int64_t, 2> held_ = {-1, -1};
  std::array<Chunk, 2> chunks_;
};

}  // namespace qlsbench::random
