#include "circuit/look_up.hpp"

#include "circuit/copies.hpp"
#include "circuit/diagram.hpp"
#include "circuit/tree.hpp"

namespace qlsbench::compiling {
namespace {

/// More than any table can take, and small enough to add to.
constexpr std::int64_t any_toffolis = std::int64_t{1} << 58;

std::int64_t toffolis_of(const LookUp& look_up) {
  return look_up.load.toffolis + look_up.erase.toffolis;
}

/// A look-up that takes one Toffoli a node.
struct Walk {
  LookUpKind kind;
  Cost cost;
};

/// The tree, or the diagram if that is smaller and fits. Nothing if both are over `max_toffolis`.
std::optional<Walk> cheapest_walk(const Table& table, std::int64_t max_toffolis,
                                  std::int64_t max_qubits, std::optional<LookUpKind> only,
                                  bool can_hold = false) {
  const std::optional<Cost> tree = tree_cost(table, max_toffolis);
  // A diagram that is no smaller than its tree is still worth holding.
  if (tree && only != LookUpKind::diagram) {
    max_toffolis = tree->toffolis - (can_hold && tree->toffolis > 0 ? 0 : 1);
  }
  max_toffolis = std::min(max_toffolis, max_qubits - 2);
  if (max_toffolis >= 0 && only != LookUpKind::tree) {
    if (const std::optional<Cost> diagram = diagram_cost(table, max_toffolis)) {
      return Walk{LookUpKind::diagram, *diagram};
    }
  }
  if (tree) return Walk{LookUpKind::tree, *tree};
  return {};
}

/// After a look-up with 2^`loaded_bits` copies. The measured copies leave signs on every address of
/// a loaded block, so the blocks that correct the signs are no smaller.
std::optional<Cost> cheapest_measurement(const LookUpTask& task, const BlockCosts& blocks,
                                         int loaded_bits) {
  std::optional<Cost> best;
  for (int bits = std::max(loaded_bits, 1); bits <= task.table.address_bits(); ++bits) {
    const Cost cost = blocks.measurement(bits, std::int64_t{task.width} << loaded_bits);
    if (cost.qubits > task.max_qubits) break;
    if (!best || cost.toffolis < best->toffolis) best = cost;
  }
  return best;
}

// A permutation moves the same addresses as its inverse, and a slot's other words stay where they
// are. So the table by row has its runs at the same addresses, and the same costs by blocks.
std::optional<LookUp> cheapest_with_copies(const LookUpTask& task, const BlockCosts& blocks) {
  std::optional<LookUp> best;
  for (int bits = 1; bits <= task.table.address_bits() && task.width > 0; ++bits) {
    const Cost load = blocks.copies(bits);
    if (load.qubits > task.max_qubits) break;
    const std::optional<Cost> erase = cheapest_measurement(task, blocks, bits);
    if (!erase) break;
    const LookUp candidate{.kind = LookUpKind::copies,
                           .erasing_kind = LookUpKind::copies,
                           .low_bits = bits,
                           .length = blocks.length(bits),
                           .load = load,
                           .erase = *erase};
    if (!best || toffolis_of(candidate) < toffolis_of(*best)) best = candidate;
  }
  return best;
}

/// Nothing if it is unlikely to take under `rival` Toffolis.
std::optional<LookUp> cheapest_by_walks(const LookUpTask& task, const BlockCosts& blocks,
                                        std::int64_t rival) {
  const bool moves = static_cast<bool>(task.erasing_table);
  const std::optional<Walk> there =
      cheapest_walk(task.table, rival, task.max_qubits, task.only, !moves);
  if (!there) return {};
  const std::int64_t toffolis = there->cost.toffolis;
  LookUp result{.kind = there->kind, .length = toffolis + 2, .load = there->cost};
  if (!moves && there->kind == LookUpKind::diagram &&
      there->cost.qubits + task.qubits_of_use <= task.max_qubits) {
    result.held = true;
    result.erase.cliffords = task.width;
    return result;
  }

  const std::optional<Cost> measured = cheapest_measurement(task, blocks, 0);
  const std::int64_t measuring = measured ? measured->toffolis : any_toffolis;
  if (toffolis + std::min(measuring, toffolis / 2) > rival) return {};
  // A file has 2 ccx for each node of either walk, and may have 8 for each counted Toffoli.
  const std::int64_t longest_to_replace = 3 * toffolis + 4 * measuring;
  const std::optional<Walk> back =
      moves ? cheapest_walk(task.erasing_table(), std::max(rival, longest_to_replace),
                            task.max_qubits, task.only)
            : there;
  if (!back) return {};
  result.erasing_kind = back->kind;
  result.erase = back->cost;
  if (measured && measuring < back->cost.toffolis && back->cost.toffolis <= longest_to_replace) {
    result.erase = *measured + Cost{.qubits = back->cost.qubits};
  }
  return result;
}

void xor_word(LookUpKind kind, int low_bits, const Table& table, Qubits address,
              const WordRegister& out, GateSink& sink) {
  switch (kind) {
    case LookUpKind::tree:
      return tree_gates(table, address, out, sink);
    case LookUpKind::diagram:
      return diagram_gates(table, address, out, sink);
    case LookUpKind::copies:
      return copies_gates(table, low_bits, address, out, sink);
  }
}

}  // namespace

LookUp choose_look_up(const LookUpTask& task) {
  const BlockCosts blocks(task.table, task.width);
  std::optional<LookUp> best;
  if (task.only.value_or(LookUpKind::copies) == LookUpKind::copies) {
    best = cheapest_with_copies(task, blocks);
  }
  if (!best || !task.only) {
    const std::optional<LookUp> walks =
        cheapest_by_walks(task, blocks, best ? toffolis_of(*best) : any_toffolis);
    if (walks && (!best || toffolis_of(*walks) <= toffolis_of(*best))) best = walks;
  }
  LookUp chosen = best.value();
  chosen.width = task.width;
  chosen.max_qubits = task.max_qubits;
  return chosen;
}

void look_up_gates(const LookUp& look_up, const Table& table, const Table& erasing_table,
                   Qubits address, const WordRegister& out, GateSink& sink,
                   const std::function<void()>& use) {
  if (look_up.held) return diagram_gates(table, address, out, sink, use);
  xor_word(look_up.kind, look_up.low_bits, table, address, out, sink);
  use();
  xor_word(look_up.erasing_kind, look_up.low_bits, erasing_table, address, out, sink);
}

}  // namespace qlsbench::compiling
