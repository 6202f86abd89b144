#include "circuit/encoding.hpp"

#include <cmath>
#include <numbers>

#include "os/interruption.hpp"

namespace qlsbench::compiling {
namespace {

/// The bits of the table that a stage looks up, and their name.
struct Fields {
  Word bits;
  std::string_view name;
};

constexpr std::uint64_t every_bit = ~std::uint64_t{0};
constexpr Fields entry_fields{{every_bit, every_bit, every_bit}, "angles and offsets"};
constexpr Fields angle_fields{{every_bit, every_bit, 0}, "angles"};
constexpr Fields offset_fields{{0, 0, every_bit}, "offsets"};

const Fields& fields_of(std::size_t stage, std::size_t stages) {
  if (stages == 1) return entry_fields;
  return stage == 0 ? angle_fields : offset_fields;
}

std::uint64_t angle_with_cosine(double amplitude, int bits) {
  // Near ±1 the angle magnifies round-off, so take 0 or π wherever that is as accurate as promised.
  const auto steps = static_cast<double>(std::uint64_t{1} << std::min(bits, stored_bits));
  if ((1 - std::abs(amplitude)) * steps <= std::numbers::pi) {
    return amplitude > 0 ? 0 : 2 * quarter_turn;
  }
  return stored_angle(std::acos(amplitude), bits);
}

Cost cost_of(std::span<const Stage> stages) {
  Cost total;
  for (const Stage& stage : stages) total = total + stage.cost();
  return total;
}

}  // namespace

Encoding::Encoding(const Entries& entries, std::shared_ptr<const Slots> slots, Weights weights,
                   const StageLimits& limits)
    : entries_(&entries),
      slots_(std::move(slots)),
      states_(std::move(weights.states)),
      alpha_(weights.alpha),
      bits_(limits.bits),
      registers_{layout().axes.qubits(), static_cast<int>(weights.steps.size()) + 1} {
  const Table whole = table();
  gradient_ =
      std::max(Rotation(whole, bits_).gradient(), gradient_of(weights.steps, most_weight_bits));
  StageLimits within = limits;
  within.qubits -= registers_.first_work() + gradient_;
  weights_ =
      Preparation(std::move(weights.steps), {most_weight_bits, within.qubits, limits.forced});

  // One look-up for both saves erasing twice, and with copies √(w₁ + w₂) is under √w₁ + √w₂.
  // Apart, each may compress in its own way.
  const Axes& axes = layout().axes;
  if (limits.forced.one_stage != true) {
    stages_.emplace_back(whole.masked(angle_fields.bits), axes, within);
    stages_.emplace_back(whole.masked(offset_fields.bits), axes, within);
  }
  if (limits.forced.one_stage != false) {
    const Stage both(whole, axes, within);
    const auto rank = [&](const Cost& cost) {
      return std::pair(std::max(cost.qubits, within.qubits), cost.toffolis);
    };
    if (stages_.empty() || rank(both.cost()) < rank(cost_of(stages_))) stages_ = {both};
  }
}

Table Encoding::table() const {
  const Word empty{.angle = quarter_turn};
  Table result(registers_.ancilla - 1, registers_.system, empty);
  result.reserve(slots_->stretches());
  for (std::uint64_t first = 0; const auto& [slot, full_value] : states_) {
    stop_if_interrupted();
    for (const Stretch& stretch : (*slots_)[slot]) {
      Word word = empty;
      word.offset = stretch.offset;
      if (stretch.entry != Stretch::no_entry) {
        const Entry& entry = entries_->list[stretch.entry];
        const double value = entries_->is_complex ? entry.magnitude() : entry.value.real();
        word.angle = angle_with_cosine(value / full_value, bits_);
        if (entries_->is_complex) word.phase = stored_angle(std::arg(entry.value), bits_);
      }
      result.append(first + stretch.start, first + stretch.end, word);
    }
    first += std::uint64_t{1} << registers_.system;
  }
  return result;
}

Cost Encoding::cost() const {
  Cost total = weights_.cost() + cost_of(stages_) + weights_.cost();
  total.qubits = registers_.total(gradient_ + total.qubits);
  return total;
}

CircuitPart Encoding::weights_part(std::string name) const {
  return {std::move(name), weights_.cost().toffolis, weights_.cost().cliffords};
}

std::vector<CircuitPart> Encoding::parts() const {
  std::vector parts{weights_part("prepare weights")};
  for (std::size_t k = 0; k < stages_.size(); ++k) {
    std::ranges::move(stages_[k].parts(fields_of(k, stages_.size()).name),
                      std::back_inserter(parts));
  }
  parts.push_back(weights_part("undo weights"));
  return parts;
}

void Encoding::gates(GateSink& sink) const {
  const Register system = consecutive_qubits(0, registers_.system);
  const Register slot = consecutive_qubits(registers_.system, registers_.ancilla - 1);
  const StageQubits qubits{.slot = slot, .column = system, .target = registers_.first_work() - 1};
  const Table whole = table();

  sink.open(weights_part("prepare weights"));
  weights_.gates(slot, false, sink);
  for (std::size_t k = 0; k < stages_.size(); ++k) {
    const auto& [bits, name] = fields_of(k, stages_.size());
    if (stages_.size() == 1) {
      stages_[k].gates(whole, qubits, name, false, sink);
    } else {
      stages_[k].gates(whole.masked(bits), qubits, name, false, sink);
    }
  }
  sink.open(weights_part("undo weights"));
  weights_.inverse_gates(slot, sink);
}

}  // namespace qlsbench::compiling
