#pragma once

#include "circuit/table.hpp"

// Look-ups that trade qubits for Toffolis (Berry et al., arXiv:1902.02134). The address splits into
// its lowest `low_bits` and the rest. A tree over the rest selects a block of k = 2^low_bits words,
// and leaves out the blocks that hold only the table's base. For a full table of L words that tree
// takes L/k − 2 Toffolis.
namespace qlsbench::compiling {

class BlockCosts {
 public:
  /// `width` is the number of bits of a word that vary.
  BlockCosts(const Table& table, int width);

  /// Loads the block into k copies of the register, and swaps the wanted word to the front.
  [[nodiscard]] Cost copies(int low_bits) const;
  /// Erases `measured` qubits by measuring them, and corrects the signs that this leaves, for a
  /// block at a time (their appendix C).
  [[nodiscard]] Cost measurement(int low_bits, std::int64_t measured) const;
  /// The L of a full table whose tree over blocks is as large.
  [[nodiscard]] std::int64_t length(int low_bits) const;

 private:
  [[nodiscard]] std::int64_t nodes_above(int low_bits) const;
  [[nodiscard]] Cost select(int low_bits) const;

  std::vector<std::int64_t> occupied_;
  int width_;
  std::int64_t ones_ = 0;
};

/// XORs the addressed run's word into `out`. The copies are then unloaded, as a file cannot measure
/// them.
void copies_gates(const Table& table, int low_bits, Qubits address, const WordRegister& out,
                  GateSink& sink);

}  // namespace qlsbench::compiling
