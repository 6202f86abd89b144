#pragma once

#include "circuit/table.hpp"
#include "os/interruption.hpp"

// A look-up by unary iteration (Babbush et al., arXiv:1805.03662) that skips constant and repeated
// halves. Each node of the tree but the root takes one AND.
namespace qlsbench::compiling {

/// A CNOT to enter each half, and a Hadamard and a CZ to undo the AND by measurement.
inline constexpr int cliffords_of_node = 4;

/// Nothing if it takes over `max_toffolis`.
std::optional<Cost> tree_cost(const Table& table, std::int64_t max_toffolis);

/// XORs the addressed run's word into `out`.
void tree_gates(const Table& table, Qubits address, const WordRegister& out, GateSink& sink);

/// One node: calls `visit(half, qubit)` for each half, with a qubit that is 1 when `control` is and
/// the address lies in that half. The root has no control.
template <class Visit>
void branch(const std::array<Subtable, 2>& halves, Qubit control, Qubits address, GateSink& sink,
            const Visit& visit) {
  stop_if_interrupted();
  const auto& [low, high] = halves;
  const Qubit bit = address[low.height];
  const Loan conjunction(sink, control == no_qubit ? 0 : 1);
  const Qubit inside = control == no_qubit ? bit : conjunction[0];
  if (control != no_qubit) sink.flip(inside, control, bit);
  visit(high, inside);
  if (!low.runs.empty()) {
    sink.flip(inside, control);
    visit(low, inside);
    sink.flip(inside, control);
  }
  if (control != no_qubit) sink.flip(inside, control, bit);
}

}  // namespace qlsbench::compiling
