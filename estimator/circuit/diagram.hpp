#pragma once

#include <functional>

#include "circuit/table.hpp"

// A look-up by the table's reduced decision diagram: the tree, with equal subtrees shared. Each
// edge has a qubit, which is 1 if the address takes that edge. A node adds up the edges that enter
// it, and splits the sum by its address bit with one AND. The root needs none.
namespace qlsbench::compiling {

/// Nothing if it takes over `max_toffolis`. It needs two more qubits than Toffolis.
std::optional<Cost> diagram_cost(const Table& table, std::int64_t max_toffolis);

/// XORs the addressed run's word into `out`. If `while_held` is given, it then runs, and the word
/// is erased again before the edges are given up, which takes no further Toffoli.
void diagram_gates(const Table& table, Qubits address, const WordRegister& out, GateSink& sink,
                   const std::function<void()>& while_held = {});

}  // namespace qlsbench::compiling
