#pragma once

#include "random/block_layout.hpp"
#include "random/spectrum.hpp"

namespace qlsbench::random {

/// max|Aᵢⱼ|, exactly, from only as much of U as can matter.
double largest_entry(const Key& key, const BlockLayout& layout, Spectrum& spectrum);

/// The paper's step 2. A block's U is its square of complex normals from this stream, column by
/// column, made orthonormal in that order. Column k belongs to the k-th largest eigenvalue.
inline Stream unitary_stream(const Key& key, const Block& block) {
  return {key, Purpose::unitary, static_cast<std::uint64_t>(block.first_row)};
}

}  // namespace qlsbench::random
