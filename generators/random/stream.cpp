#include "random/stream.hpp"

#include <Random123/philox.h>

#include <cmath>

namespace qlsbench::random {

StreamState stream_state(const Key& key, Purpose purpose, std::uint64_t index) {
  const auto block =
      r123::Philox4x64()({{static_cast<std::uint64_t>(purpose), index, 0, 0}}, {{key[0], key[1]}});
  return {block[0], block[1], block[2], block[3]};
}

std::uint64_t Stream::below(std::uint64_t bound) {
  const std::uint64_t mask = std::bit_ceil(bound) - 1;
  while (true) {
    if (const std::uint64_t value = bits() & mask; value < bound) return value;
  }
}

std::uint64_t Stream::heads(std::uint64_t coins) {
  std::uint64_t count = 0;
  for (; coins >= 64; coins -= 64) count += std::popcount(bits());
  return coins == 0 ? count : count + std::popcount(bits() >> (64 - coins));
}

std::complex<double> Stream::normal() {
  // Marsaglia's polar method: a point of the unit disc gives the direction and the length.
  while (true) {
    const double x = 2 * uniform() - 1;
    const double y = 2 * uniform() - 1;
    const double square = x * x + y * y;
    if (square < 1) return std::complex(x, y) * std::sqrt(-std::log(square) / square);
  }
}

}  // namespace qlsbench::random
