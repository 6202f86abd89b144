#pragma once

#include <array>
#include <bit>
#include <complex>
#include <cstdint>

namespace qlsbench::random {

/// A hash of an instance's whole identity.
using Key = std::array<std::uint64_t, 2>;

/// Each part of an instance has streams of its own, so that one can be drawn without the others.
/// The numbers enter the seeds: changing one changes every published instance.
enum class Purpose : std::uint64_t {
  block_sizes = 1,
  extreme_rows = 2,
  spectrum = 3,
  unitary = 4,
  phases = 5,
  permutation = 6,
};

using StreamState = std::array<std::uint64_t, 4>;

/// The start of stream number `index`, by the counter-based generator Philox4x64-10.
StreamState stream_state(const Key& key, Purpose purpose, std::uint64_t index);

/// Blackman and Vigna's xoshiro256++. The distributions are written out, because those of the
/// standard library differ between its implementations.
class Stream {
 public:
  explicit Stream(const StreamState& state) : s_(state) {}
  Stream(const Key& key, Purpose purpose, std::uint64_t index = 0)
      : s_(stream_state(key, purpose, index)) {}

  std::uint64_t bits() {
    const std::uint64_t result = std::rotl(s_[0] + s_[3], 23) + s_[0];
    const std::uint64_t shifted = s_[1] << 17;
    s_[2] ^= s_[0];
    s_[3] ^= s_[1];
    s_[1] ^= s_[2];
    s_[0] ^= s_[3];
    s_[2] ^= shifted;
    s_[3] = std::rotl(s_[3], 45);
    return result;
  }

  /// In (0, 1).
  double uniform() { return (static_cast<double>(bits() >> 12) + 0.5) * 0x1p-52; }

  /// Uniform in [0, bound), without bias.
  std::uint64_t below(std::uint64_t bound);

  /// The heads among so many fair coins.
  std::uint64_t heads(std::uint64_t coins);

  /// Complex normal, with E|z|² = 1.
  std::complex<double> normal();

 private:
  StreamState s_;
};

}  // namespace qlsbench::random
