#include "circuit/copies.hpp"

#include "circuit/tree.hpp"

namespace qlsbench::compiling {
namespace {

void load_block(const Subtable& block, Qubit control, Qubits address,
                std::span<const WordRegister> copies, GateSink& sink) {
  if (block.runs.empty()) return;
  if (block.end() - block.start > copies.size()) {
    return branch(block.halves(), control, address, sink, [&](const Subtable& half, Qubit inside) {
      load_block(half, inside, address, copies, sink);
    });
  }
  for (const Run& run : block.runs) {
    const std::uint64_t end = std::min(run.end, block.end());
    for (std::uint64_t at = std::max(run.start, block.start); at < end; ++at) {
      copies[at - block.start].write(run.word, control, sink);
    }
  }
}

}  // namespace

BlockCosts::BlockCosts(const Table& table, int width)
    : occupied_(table.occupied_blocks()), width_(width) {
  for (const Run& run : table.runs()) ones_ += (run.end - run.start) * run.word.ones();
}

std::int64_t BlockCosts::nodes_above(int low_bits) const {
  return std::accumulate(occupied_.begin() + low_bits + 1, occupied_.end(), std::int64_t{0});
}

Cost BlockCosts::select(int low_bits) const {
  const std::int64_t nodes = nodes_above(low_bits);
  return {.toffolis = std::max<std::int64_t>(nodes - 1, 0),
          .cliffords = cliffords_of_node * nodes,
          .qubits = std::max<std::int64_t>(std::ssize(occupied_) - low_bits - 2, 0)};
}

Cost BlockCosts::copies(int low_bits) const {
  const std::int64_t k = std::int64_t{1} << low_bits;
  const std::int64_t swaps = width_ * (k - 1);
  const Cost tree = select(low_bits);
  return {.toffolis = tree.toffolis + swaps,
          .cliffords = tree.cliffords + ones_ + 2 * swaps + width_,
          .qubits = tree.qubits + width_ * k};
}

Cost BlockCosts::measurement(int low_bits, std::int64_t measured) const {
  const std::int64_t k = std::int64_t{1} << low_bits;
  const Cost tree = select(low_bits);
  // Half of the signs are wrong on average, and each takes a CZ.
  const std::int64_t signs = occupied_[0] / 2;
  return {.toffolis = tree.toffolis + k,
          .cliffords = tree.cliffords + cliffords_of_node * k + measured + signs,
          .qubits = tree.qubits + k};
}

std::int64_t BlockCosts::length(int low_bits) const {
  return (nodes_above(low_bits) + 1) << low_bits;
}

void copies_gates(const Table& table, int low_bits, Qubits address, const WordRegister& out,
                  GateSink& sink) {
  const Word& bits = table.varying();
  const std::size_t k = std::size_t{1} << low_bits;
  const Loan qubits(sink, k * bits.ones());
  std::vector<WordRegister> copies;
  copies.reserve(k);
  for (std::size_t c = 0; c < k; ++c) {
    copies.emplace_back(bits, qubits.qubits().subspan(c * bits.ones()));
  }
  const auto swap_by = [&](int address_bit) {
    const std::size_t distance = std::size_t{1} << address_bit;
    for (std::size_t c = 0; c < distance; ++c) {
      bits.for_each_one([&](int bit) {
        const Qubit front = copies[c][bit];
        const Qubit back = copies[c + distance][bit];
        sink.flip(back, front);
        sink.flip(front, address[address_bit], back);
        sink.flip(back, front);
      });
    }
  };

  load_block(Subtable::whole(table), no_qubit, address, copies, sink);
  for (int bit = low_bits - 1; bit >= 0; --bit) swap_by(bit);
  bits.for_each_one([&](int bit) { sink.flip(out[bit], copies[0][bit]); });
  for (int bit = 0; bit < low_bits; ++bit) swap_by(bit);
  load_block(Subtable::whole(table), no_qubit, address, copies, sink);
}

}  // namespace qlsbench::compiling
