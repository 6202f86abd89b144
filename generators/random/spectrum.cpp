#include "random/spectrum.hpp"

#include <algorithm>

namespace qlsbench::random {
namespace {

constexpr auto chunk_size = static_cast<std::int64_t>(chunk_rows);

}  // namespace

Spectrum::Spectrum(const Key& key, std::int64_t rows, double kappa)
    : key_(key), rows_(rows), least_(1 / kappa) {
  Stream stream(key, Purpose::extreme_rows);
  row_of_largest_ = static_cast<std::int64_t>(stream.below(rows));
  row_of_least_ = (row_of_largest_ + 1 + static_cast<std::int64_t>(stream.below(rows - 1))) % rows;
}

std::int64_t Spectrum::next_above(std::int64_t row, double threshold) {
  while (row < rows_) {
    const std::int64_t index = row / chunk_size;
    const std::size_t end = rows_in(index);
    const std::size_t found =
        find_above(chunk(index).eigenvalues.data(), row % chunk_size, end, threshold);
    row = index * chunk_size + static_cast<std::int64_t>(found);
    if (found < end) break;
  }
  return row;
}

void Spectrum::read(const Block& block, std::vector<Mode>& modes) {
  modes.resize(block.size);
  for (std::int64_t row = block.first_row; row < block.end(); ++row) {
    const Chunk& holder = chunk(row / chunk_size);
    modes[row - block.first_row] = {holder.eigenvalues[row % chunk_size],
                                    holder.weights[row % chunk_size]};
  }
}

WeightSums Spectrum::sums() {
  while (chunks_summed_ * chunk_size < rows_) {
    held_ = {-1, -1};
    chunk(chunks_summed_);
  }
  return sums_;
}

const Chunk& Spectrum::chunk(std::int64_t index) {
  Chunk& slot = chunks_[index % 2];
  if (held_[index % 2] == index) return slot;
  held_[index % 2] = index;
  const WeightSums part = draw(index, slot);
  if (index == chunks_summed_) {  // in order and once each, whatever was asked for
    sums_.of_solution += part.of_solution;
    sums_.of_rhs += part.of_rhs;
    ++chunks_summed_;
  }
  return slot;
}

WeightSums Spectrum::draw(std::int64_t index, Chunk& into) const {
  std::array<StreamState, chunk_streams> streams;
  for (std::size_t i = 0; i < chunk_streams; ++i) {
    streams[i] = stream_state(key_, Purpose::spectrum, index * chunk_streams + i);
  }
  const std::size_t rows = rows_in(index);
  const std::size_t padded = (rows + chunk_streams - 1) / chunk_streams * chunk_streams;
  WeightSums sums = draw_chunk(streams, least_, padded, into);

  const bool has_largest = row_of_largest_ / chunk_size == index;
  const bool has_least = row_of_least_ / chunk_size == index;
  if (has_largest) into.eigenvalues[row_of_largest_ % chunk_size] = 1;
  if (has_least) into.eigenvalues[row_of_least_ % chunk_size] = least_;
  if (has_largest || has_least || padded != rows) {
    sums = {};
    for (std::size_t row = 0; row < rows; ++row) {
      sums.of_solution += into.weights[row] / (into.eigenvalues[row] * into.eigenvalues[row]);
      sums.of_rhs += into.weights[row];
    }
  }
  return sums;
}

std::size_t Spectrum::rows_in(std::int64_t index) const {
  return std::min(chunk_size, rows_ - index * chunk_size);
}

}  // namespace qlsbench::random
