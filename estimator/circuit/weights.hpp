#pragma once

#include <span>
#include <vector>

#include "circuit/table.hpp"

namespace qlsbench::compiling {

/// The state Σ √pₗ |l⟩ of the slot register. It need not be in proportion to the slots' largest
/// entries, as each entry's rotation makes up the difference, but α is least when it is.
struct Weights {
  struct State {
    int slot;
    double full_value;  ///< the entry that gets the amplitude 1 here
  };

  double alpha = 0;
  /// The first states of the register. The others select no slot.
  std::vector<State> states = {};
  /// For a `Preparation`, one for each qubit.
  std::vector<std::vector<Table>> steps = {};
};

/// The qubits that give each slot a state.
int slot_qubits(std::size_t slots);

/// By Hadamard gates alone. A slot with large entries takes several states.
Weights equal_weights(std::span<const double> largest, int qubits);

inline constexpr int most_weight_bits = 16;

/// By angles of 3 to `most_weight_bits` bits, chosen for the least α.
Weights rotated_weights(std::span<const double> largest, int bits);

}  // namespace qlsbench::compiling
