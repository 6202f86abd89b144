#pragma once

#include "circuit/layout.hpp"
#include "circuit/word.hpp"

namespace qlsbench::compiling {

/// Six CNOTs, and a Hadamard and a CZ to undo the carry by measurement.
inline constexpr int cliffords_of_sum_bit = 8;

/// Adds a word's offset to the system, each axis on its own and wrapping round (Gidney,
/// arXiv:1709.06648). An axis's low bits are left out where they are 0 in every offset.
class Adder {
 public:
  Adder() = default;
  /// `used` has the bits that are 1 in some offset.
  Adder(const Axes& axes, std::uint64_t used);

  [[nodiscard]] const Cost& cost() const { return cost_; }
  /// The bits of the offset that need a qubit.
  [[nodiscard]] std::uint64_t bits() const { return bits_; }

  void gates(const WordRegister& word, Qubits system, GateSink& sink) const;

 private:
  std::vector<BitRange> sums_;
  std::uint64_t bits_ = 0;
  Cost cost_;
};

}  // namespace qlsbench::compiling
