#include "circuit/adder.hpp"

namespace qlsbench::compiling {
namespace {

/// b += a, with one AND for each carry.
void add_into(Qubits a, Qubits b, GateSink& sink) {
  const int top = static_cast<int>(a.size()) - 1;
  const Loan carry(sink, top);  // out of each bit
  for (int i = 0; i < top; ++i) {
    if (i > 0) sink.flip(a[i], carry[i - 1]);
    if (i > 0) sink.flip(b[i], carry[i - 1]);
    sink.flip(carry[i], a[i], b[i]);
    if (i > 0) sink.flip(carry[i], carry[i - 1]);
  }
  if (top > 0) sink.flip(b[top], carry[top - 1]);
  sink.flip(b[top], a[top]);
  for (int i = top - 1; i >= 0; --i) {
    if (i > 0) sink.flip(carry[i], carry[i - 1]);
    sink.flip(carry[i], a[i], b[i]);
    if (i > 0) sink.flip(a[i], carry[i - 1]);
    sink.flip(b[i], a[i]);
  }
}

}  // namespace

Adder::Adder(const Axes& axes, std::uint64_t used) {
  for (const BitRange& axis : axes.ranges()) {
    if ((used & axis.mask()) == 0) continue;
    const int first = std::countr_zero(used & axis.mask());
    const BitRange sum{first, axis.first + axis.count - first};
    sums_.push_back(sum);
    bits_ |= sum.mask();
    const int carries = sum.count - 1;
    cost_ = cost_ + Cost{.toffolis = carries,
                         .cliffords = cliffords_of_sum_bit * carries + 1,
                         .qubits = carries};
  }
}

void Adder::gates(const WordRegister& word, Qubits system, GateSink& sink) const {
  for (const auto& [first, count] : sums_) {
    add_into(word.offset().subspan(first, count), system.subspan(first, count), sink);
  }
}

}  // namespace qlsbench::compiling
