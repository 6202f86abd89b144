#include "circuit/rotation.hpp"

#include <cmath>
#include <numbers>

#include "circuit/adder.hpp"

namespace qlsbench::compiling {
namespace {

double radians_of(std::uint64_t stored) {
  return std::ldexp(static_cast<double>(stored), 1 - stored_bits) * std::numbers::pi;
}

/// Calls `use(qubit, radians)` with what each qubit adds to the base's angle when it is 1.
template <class Use>
void for_each_term(std::uint64_t base, std::uint64_t varying, Qubits qubits, const Use& use) {
  for (; varying != 0; varying &= varying - 1) {
    const int bit = std::countr_zero(varying);
    const double radians = radians_of(std::uint64_t{1} << bit);
    use(qubits[bit], (base >> bit & 1) != 0 ? -radians : radians);
  }
}

}  // namespace

std::uint64_t stored_angle(double radians, int bits) {
  bits = std::min(bits, stored_bits);
  const auto steps = static_cast<double>(std::uint64_t{1} << bits);
  const auto nearest =
      static_cast<std::uint64_t>(std::llround(radians / (2 * std::numbers::pi) * steps));
  return (nearest << (stored_bits - bits)) & (4 * quarter_turn - 1);
}

Rotation::Rotation(const Table& table, int bits) : base_(table.base()), varying_(table.varying()) {
  count(base_.angle, varying_.angle, bits);
  count(base_.phase, varying_.phase, bits);
}

void Rotation::count(std::uint64_t base, std::uint64_t varying, int bits) {
  if ((base | varying) == 0) return;
  int width = stored_bits - std::countr_zero(base | varying);
  // Multiples of π/2 take Pauli gates, and one fixed multiple of π/4 takes a Hadamard gate.
  if (width <= (varying == 0 ? 3 : 2)) {
    word_qubits_ += std::popcount(varying);
    cost_.cliffords += 2;
    return;
  }
  // Only multiples of π/4 are taken to be exact in the bits that a double cannot show.
  if (bits > stored_bits && width > 3) {
    if (varying != 0) unstored_bits_ += bits - width;
    width = bits;
  }
  word_qubits_ += width;
  gradient_ = std::max(gradient_, width);
  // A CNOT on each bit, before and after, lets the target choose between adding and subtracting.
  cost_ = cost_ + Cost{.toffolis = width - 2,
                       .cliffords = (cliffords_of_sum_bit + 2) * width,
                       .qubits = width - 2};
}

void Rotation::gates(const WordRegister& word, Qubit target, bool inverse, GateSink& sink) const {
  const double sign = inverse ? -1 : 1;
  const auto turn = [&](GateKind kind, Qubit qubit, double radians) {
    sink.add({.kind = kind, .target = qubit, .angle = sign * radians});
  };
  if (base_.angle == quarter_turn / 2) {
    sink.add({inverse ? GateKind::h : GateKind::z, target});
    sink.add({inverse ? GateKind::z : GateKind::h, target});
  } else if (base_.angle != 0) {
    turn(GateKind::ry, target, 2 * radians_of(base_.angle));
  }
  for_each_term(base_.angle, varying_.angle, word.angle(), [&](Qubit control, double radians) {
    turn(GateKind::ry, target, radians);
    sink.flip(target, control);
    turn(GateKind::ry, target, -radians);
    sink.flip(target, control);
  });

  // The base's phase is global: both states of the target get it.
  for (int state = 0; state < 2 && base_.phase != 0; ++state) {
    turn(GateKind::u1, target, radians_of(base_.phase));
    sink.flip(target);
  }
  for_each_term(base_.phase, varying_.phase, word.phase(),
                [&](Qubit qubit, double radians) { turn(GateKind::u1, qubit, radians); });
}

}  // namespace qlsbench::compiling
