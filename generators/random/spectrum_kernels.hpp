#pragma once

#include <array>
#include <cstddef>

#include "random/stream.hpp"

// The loops that run once a row, in the widest vector instructions that the processor has. Each
// does the same operations in the same order at any width, and so gives the same bits.
namespace qlsbench::random {

/// A chunk's rows are dealt in turn from this many streams.
inline constexpr std::size_t chunk_streams = 8;
inline constexpr std::size_t chunk_rows = 2048;

/// The two sums of ‖x‖² = Σ(|gᵢ|²/λᵢ²) / Σ|gᵢ|².
struct WeightSums {
  double of_solution = 0;
  double of_rhs = 0;
};

struct alignas(64) Chunk {
  std::array<double, chunk_rows> eigenvalues;  ///< λᵢ
  std::array<double, chunk_rows> weights;      ///< |gᵢ|², exponential with mean 1
};

/// Fills the first `rows`, a multiple of `chunk_streams`, with eigenvalues uniform in (least, 1).
WeightSums draw_chunk(const std::array<StreamState, chunk_streams>& streams, double least,
                      std::size_t rows, Chunk& chunk);

/// The first index in [from, end) of a value above `threshold`, or `end`.
std::size_t find_above(const double* values, std::size_t from, std::size_t end, double threshold);

}  // namespace qlsbench::random
