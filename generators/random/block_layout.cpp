#include "random/block_layout.hpp"

#include <algorithm>

namespace qlsbench::random {
namespace {

/// Gives each of `blocks` a size uniform in [least, least + width), by tossing a coin for each bit.
/// That takes a word for 64 blocks instead of a draw for each.
template <class Add>
void draw_sizes(Stream& stream, std::uint64_t blocks, std::int64_t least, std::int64_t width,
                std::int64_t largest, Add& add) {
  if (blocks == 0 || least > largest) return;  // rejecting these leaves the others uniform
  if (width == 1) return add(least, static_cast<std::int64_t>(blocks));
  const std::uint64_t smaller = stream.heads(blocks);
  draw_sizes(stream, smaller, least, width / 2, largest, add);
  draw_sizes(stream, blocks - smaller, least + width / 2, width / 2, largest, add);
}

}  // namespace

BlockLayout::BlockLayout(const Key& key, std::int64_t rows, std::int64_t largest)
    : size_ends_(largest + 1) {
  std::int64_t rows_left = rows;
  auto add = [&](std::int64_t size, std::int64_t count) {
    size = std::min(size, rows_left);
    size_ends_[size] += size * count;
    rows_left -= size * count;
  };
  add(largest, 1);
  Stream stream(key, Purpose::block_sizes);
  const auto width = static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(largest)));
  while (rows_left > 0) {
    // So many are sure to fit, and can be drawn together.
    draw_sizes(stream, std::max<std::int64_t>(rows_left / largest, 1), 1, width, largest, add);
  }
  for (std::int64_t size = 1; size <= largest; ++size) size_ends_[size] += size_ends_[size - 1];
}

Block BlockLayout::block_at(std::int64_t row) const {
  const auto end = std::upper_bound(size_ends_.begin(), size_ends_.end(), row);
  const std::int64_t size = end - size_ends_.begin();
  return {.first_row = row - (row - size_ends_[size - 1]) % size, .size = size};
}

std::int64_t BlockLayout::entries() const {
  std::int64_t total = 0;
  for (std::size_t size = 1; size < size_ends_.size(); ++size) {
    total += (size_ends_[size] - size_ends_[size - 1]) * static_cast<std::int64_t>(size);
  }
  return total;
}

}  // namespace qlsbench::random
