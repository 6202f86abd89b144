#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "circuit/entries.hpp"

namespace qlsbench::compiling {

struct BitRange {
  int first;
  int count;

  [[nodiscard]] std::uint64_t mask() const { return ((std::uint64_t{1} << count) - 1) << first; }
};

/// So that a state of the system register fits in 32 bits.
inline constexpr int most_system_qubits = 31;

/// The system register, divided into axes. An offset is added to each axis on its own, wrapping
/// round. So one axis gives the usual sum, and axes of one qubit each give XOR.
class Axes {
 public:
  Axes() = default;
  /// The qubits of each axis, from the lowest.
  explicit Axes(const std::vector<int>& widths);

  [[nodiscard]] int qubits() const { return qubits_; }
  [[nodiscard]] std::vector<BitRange> ranges() const;

  // Leaving out each axis's top bit keeps a carry from reaching the next axis.
  [[nodiscard]] std::uint32_t sum(std::uint32_t a, std::uint32_t b) const {
    return ((a & ~tops_) + (b & ~tops_)) ^ ((a ^ b) & tops_);
  }
  [[nodiscard]] std::uint32_t difference(std::uint32_t a, std::uint32_t b) const {
    return ((a | tops_) - (b & ~tops_)) ^ ((a ^ ~b) & tops_);
  }

  /// Of up to `count` states from `first` on, takes some that `offset` moves onto consecutive
  /// states, in any order. Returns the lowest of those states, and their number.
  [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> move_together(std::uint64_t first,
                                                                      std::uint64_t count,
                                                                      std::uint64_t offset) const;

 private:
  int qubits_ = 0;
  std::uint32_t tops_ = 0;
};

/// Where the unknowns lie in the system register.
struct Layout {
  Axes axes;
  std::vector<std::uint32_t> basis;  ///< the state of row j and of column j

  [[nodiscard]] std::uint32_t offset(const Entry& entry) const {
    return axes.difference(basis[entry.row], basis[entry.column]);
  }
};

/// The points along each axis of a grid, from the axis that runs fastest.
using Grid = std::vector<std::uint32_t>;

/// Gives each axis its own qubits. A grid of one axis keeps the unknowns in order.
Layout grid_layout(const Grid& grid);

/// The unknowns in order, with offsets by XOR, as suits a sum of Pauli strings.
Layout xor_layout(std::uint32_t size);

/// Puts first the unknowns that occur in the last slots, so that each slot's entries lie together
/// at the start of its table, and a look-up can leave out the rest.
Layout packed_layout(const Entries& entries, std::span<const int> slot_of);

/// Up to `count` grids of two or more axes that the offsets of the diagonals suggest. Those on
/// which the matrix seems to have the fewest diagonals come first.
std::vector<Grid> likely_grids(const Entries& entries, std::size_t count);

}  // namespace qlsbench::compiling
