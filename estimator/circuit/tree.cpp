#include "circuit/tree.hpp"

namespace qlsbench::compiling {
namespace {

struct TreeSize {
  std::int64_t max_nodes;
  std::int64_t nodes = 0;
  std::int64_t ones = 0;
  int depth = 0;

  void add(const Subtable& block, int above) {
    if (nodes > max_nodes) return;
    if (const std::optional<Word> word = block.constant()) return add_path(0, above, *word);
    // Most of a sparse table's nodes lie on the paths to lone words.
    if (const Run& run = block.runs[0]; block.runs.size() == 1 && run.end - run.start == 1) {
      return add_path(block.height, above, run.word);
    }
    stop_if_interrupted();
    const auto [low, high] = block.halves();
    if (low.repeats(high)) return add(low, above);
    ++nodes;
    add(low, above + 1);
    add(high, above + 1);
  }

  void add_path(int length, int above, const Word& word) {
    nodes += length;
    ones += word.ones();
    depth = std::max(depth, above + length);
  }
};

void write_subtree(const Subtable& block, Qubit control, Qubits address, const WordRegister& out,
                   GateSink& sink) {
  if (const std::optional<Word> word = block.constant()) return out.write(*word, control, sink);
  const auto write = [&](const Subtable& half, Qubit inside) {
    write_subtree(half, inside, address, out, sink);
  };
  const std::array halves = block.halves();
  if (halves[0].repeats(halves[1])) return write(halves[0], control);
  branch(halves, control, address, sink, write);
}

}  // namespace

std::optional<Cost> tree_cost(const Table& table, std::int64_t max_toffolis) {
  TreeSize size{.max_nodes = max_toffolis + 1};
  size.add(Subtable::whole(table), 0);
  if (size.nodes > size.max_nodes) return {};
  return Cost{.toffolis = std::max<std::int64_t>(size.nodes - 1, 0),
              .cliffords = cliffords_of_node * size.nodes + size.ones,
              .qubits = std::max(size.depth - 1, 0)};
}

void tree_gates(const Table& table, Qubits address, const WordRegister& out, GateSink& sink) {
  write_subtree(Subtable::whole(table), no_qubit, address, out, sink);
}

}  // namespace qlsbench::compiling
