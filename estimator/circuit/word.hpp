#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "circuit/gates.hpp"

namespace qlsbench::compiling {

/// A double holds no more bits of an angle. Angles are stored as multiples of 2π/2⁵⁰.
inline constexpr int stored_bits = 50;
inline constexpr std::uint64_t quarter_turn = std::uint64_t{1} << (stored_bits - 2);

/// What a look-up loads: the angle of an amplitude, its phase, and the offset from column to row.
struct Word {
  std::uint64_t angle = 0;
  std::uint64_t phase = 0;
  std::uint64_t offset = 0;

  auto operator<=>(const Word&) const = default;
  Word operator^(const Word& b) const {
    return {angle ^ b.angle, phase ^ b.phase, offset ^ b.offset};
  }
  Word operator|(const Word& b) const {
    return {angle | b.angle, phase | b.phase, offset | b.offset};
  }

  [[nodiscard]] int ones() const {
    // Without the instruction, each count is a call, and most words have only one or two fields.
    const auto count = [](std::uint64_t field) { return field == 0 ? 0 : std::popcount(field); };
    return count(angle) + count(phase) + count(offset);
  }

  /// Calls `use` with the index of each bit that is 1: the angle's from 0, the phase's from 64 and
  /// the offset's from 128.
  template <class Use>
  void for_each_one(Use use) const {
    for (int first = 0; std::uint64_t field : {angle, phase, offset}) {
      for (; field != 0; field &= field - 1) use(first + std::countr_zero(field));
      first += 64;
    }
  }
};

/// The qubits that hold some of a word's bits.
class WordRegister {
 public:
  /// Takes one of `qubits` for each 1 of `bits`.
  WordRegister(const Word& bits, Qubits qubits) {
    qubits_.fill(no_qubit);
    bits.for_each_one([&, next = qubits.begin()](int bit) mutable { qubits_[bit] = *next++; });
  }

  Qubit operator[](int bit) const { return qubits_[bit]; }
  [[nodiscard]] Qubits angle() const { return Qubits(qubits_).subspan(0, 64); }
  [[nodiscard]] Qubits phase() const { return Qubits(qubits_).subspan(64, 64); }
  [[nodiscard]] Qubits offset() const { return Qubits(qubits_).subspan(128, 64); }

  /// XORs `word` into the register.
  void write(const Word& word, Qubit control, GateSink& sink) const {
    word.for_each_one([&](int bit) { sink.flip(qubits_[bit], control); });
  }

 private:
  std::array<Qubit, 192> qubits_{};
};

}  // namespace qlsbench::compiling
