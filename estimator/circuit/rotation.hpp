#pragma once

#include "circuit/table.hpp"

namespace qlsbench::compiling {

/// The nearest multiple of 2π/2^bits, as a word stores it.
std::uint64_t stored_angle(double radians, int bits);

/// Turns a qubit by a word's angle θ, so that |0⟩ becomes cos θ |0⟩ + sin θ |1⟩, and multiplies the
/// state by the word's phase. Each is counted as an addition into a phase gradient (Sanders et al.,
/// arXiv:2007.07391, appendix A), and written as one rotation a bit.
class Rotation {
 public:
  Rotation() = default;
  /// For the words of `table`, whose angles would have `bits` bits if a double could hold them.
  Rotation(const Table& table, int bits);

  [[nodiscard]] const Cost& cost() const { return cost_; }
  /// The qubits of the phase gradient, which is prepared once and shared by all rotations.
  [[nodiscard]] int gradient() const { return gradient_; }
  /// The qubits that hold the angle and the phase, as counted.
  [[nodiscard]] int word_qubits() const { return word_qubits_; }
  /// How many bits vary beyond those that are stored.
  [[nodiscard]] int unstored_bits() const { return unstored_bits_; }

  /// `word` holds the varying bits, XORed with the table's base. `inverse` undoes the rotation.
  void gates(const WordRegister& word, Qubit target, bool inverse, GateSink& sink) const;

 private:
  void count(std::uint64_t base, std::uint64_t varying, int bits);

  Word base_;
  Word varying_;
  Cost cost_;
  int gradient_ = 0;
  int word_qubits_ = 0;
  int unstored_bits_ = 0;
};

}  // namespace qlsbench::compiling
