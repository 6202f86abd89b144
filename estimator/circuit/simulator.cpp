#include "circuit/simulator.hpp"

#include <cmath>

#include "os/interruption.hpp"

namespace qlsbench::compiling {

Simulator::Simulator(Qubit first_work, int work, std::span<const std::uint64_t> inputs)
    : GateSink(first_work),
      qubits_(first_work + work, Bits((inputs.size() + 63) / 64)),
      inputs_(inputs.size()),
      amplitudes_(inputs.size(), 1.0) {
  for (std::size_t term = 0; term < inputs.size(); ++term) {
    inputs_[term] = term;
    for (Qubit qubit = 0; qubit < first_work; ++qubit) {
      qubits_[qubit][term / 64] |= (inputs[term] >> qubit & 1) << term % 64;
    }
  }
}

void Simulator::add(const Gate& gate) {
  switch (gate.kind) {
    case GateKind::x:
      return apply_flip(gate);
    case GateKind::h: {
      const double half = std::sqrt(0.5);
      return mix(gate.target, {half, half, half, -half});
    }
    case GateKind::ry: {
      const double cosine = std::cos(gate.angle / 2);
      const double sine = std::sin(gate.angle / 2);
      return mix(gate.target, {cosine, -sine, sine, cosine});
    }
    case GateKind::z:
    case GateKind::u1: {
      const std::complex<double> phase =
          gate.kind == GateKind::z ? -1.0 : std::polar(1.0, gate.angle);
      for (std::size_t term = 0; term < amplitudes_.size(); ++term) {
        if (bit(qubits_[gate.target], term)) amplitudes_[term] *= phase;
      }
    }
  }
}

void Simulator::apply_flip(const Gate& gate) {
  if (gate.target != paired_by_) paired_by_ = no_qubit;
  Bits& target = qubits_[gate.target];
  if (gate.control == no_qubit) {
    for (std::uint64_t& bits : target) bits = ~bits;
    return;
  }
  const Bits& first = qubits_[gate.control];
  const Bits& second = gate.second_control == no_qubit ? first : qubits_[gate.second_control];
  for (std::size_t k = 0, end = target.size(); k < end; ++k) target[k] ^= first[k] & second[k];
}

void Simulator::mix(Qubit target, const std::array<double, 4>& matrix) {
  if (paired_by_ != target) pair_by(target);
  for (std::size_t term = 0; term < amplitudes_.size(); term += 2) {
    const bool is_reversed = bit(qubits_[target], term);
    std::complex<double>& zero = amplitudes_[term + is_reversed];
    std::complex<double>& one = amplitudes_[term + !is_reversed];
    std::tie(zero, one) =
        std::pair(matrix[0] * zero + matrix[1] * one, matrix[2] * zero + matrix[3] * one);
  }
}

void Simulator::pair_by(Qubit target) {
  stop_if_interrupted();
  // Terms this small are the round-off of round-off.
  std::vector<std::size_t> kept;
  for (std::size_t term = 0; term < amplitudes_.size(); ++term) {
    if (std::norm(amplitudes_[term]) > 1e-40) kept.push_back(term);
  }
  const auto is_zero = [](const Bits& bits) {
    return std::ranges::all_of(bits, [](std::uint64_t some) { return some == 0; });
  };

  // Split the terms by their input, then by each other qubit, until only pairs remain.
  std::vector<std::size_t> group(kept.size());
  std::size_t groups = 0;
  const auto split_by = [&](std::size_t keys, const auto& key_of) {
    constexpr std::size_t unseen = -1;
    std::vector<std::size_t> renumbered(keys, unseen);
    groups = 0;
    for (std::size_t k = 0; k < kept.size(); ++k) {
      std::size_t& number = renumbered[key_of(k)];
      if (number == unseen) number = groups++;
      group[k] = number;
    }
  };
  split_by(inputs_.empty() ? 0 : std::ranges::max(inputs_) + 1,
           [&](std::size_t k) { return inputs_[kept[k]]; });
  for (const Bits& bits : qubits_) {
    if (groups == kept.size()) break;
    if (&bits == &qubits_[target] || is_zero(bits)) continue;
    split_by(2 * groups, [&](std::size_t k) { return 2 * group[k] + bit(bits, kept[k]); });
  }

  std::vector<std::size_t> member(groups);
  std::vector<std::size_t> inputs(2 * groups);
  std::vector<std::complex<double>> amplitudes(2 * groups);
  for (std::size_t k = 0; k < kept.size(); ++k) {
    member[group[k]] = kept[k];
    inputs[2 * group[k]] = inputs[2 * group[k] + 1] = inputs_[kept[k]];
    amplitudes[2 * group[k] + bit(qubits_[target], kept[k])] = amplitudes_[kept[k]];
  }
  for (Bits& bits : qubits_) {
    Bits paired((2 * groups + 63) / 64);
    if (!is_zero(bits)) {
      for (std::size_t g = 0; g < groups; ++g) {
        paired[g / 32] |= std::uint64_t{bit(bits, member[g]) ? 3U : 0U} << 2 * (g % 32);
      }
    }
    bits = std::move(paired);
  }
  std::ranges::fill(qubits_[target], 0xaaaaaaaaaaaaaaaa);
  inputs_ = std::move(inputs);
  amplitudes_ = std::move(amplitudes);
  paired_by_ = target;
}

std::uint64_t Simulator::state_of(std::size_t term) const {
  std::uint64_t state = 0;
  for (Qubit qubit = 0; qubit < first_work(); ++qubit) {
    state |= std::uint64_t{bit(qubits_[qubit], term)} << qubit;
  }
  return state;
}

Simulator::Bits Simulator::work_in_use() const {
  Bits in_use(qubits_[0].size());
  for (const Bits& bits : std::span(qubits_).subspan(first_work())) {
    std::ranges::transform(in_use, bits, in_use.begin(), std::bit_or());
  }
  return in_use;
}

std::vector<Simulator::Term> Simulator::terms() const {
  const Bits in_use = work_in_use();
  std::vector<Term> terms;
  for (std::size_t term = 0; term < amplitudes_.size(); ++term) {
    if (!bit(in_use, term)) terms.push_back({inputs_[term], state_of(term), amplitudes_[term]});
  }
  return terms;
}

double Simulator::work_error() const {
  const Bits in_use = work_in_use();
  double largest = work_error_;
  for (std::size_t term = 0; term < amplitudes_.size(); ++term) {
    if (bit(in_use, term)) largest = std::max(largest, std::abs(amplitudes_[term]));
  }
  return largest;
}

}  // namespace qlsbench::compiling
