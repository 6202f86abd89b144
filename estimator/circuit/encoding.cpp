#include "circuit/encoding.hpp"

#include <cmath>
#include <numbers>

#include "os/interruption.hpp"

namespace qlsbench::compiling {
namespace {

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

Encoding::Encoding(std::shared_ptr<const Slots> slots, Weights weights, const StageLimits& limits)
    : slots_(std::move(slots)),
      states_(std::move(weights.states)),
      alpha_(weights.alpha),
      bits_(limits.bits),
      registers_{layout().axes.qubits(), static_cast<int>(weights.steps.size()) + 1} {
  const Axes& axes = layout().axes;
  StageLimits within = limits;
  {
    const Table angles = table(Fields::angles);
    gradient_ =
        std::max(Rotation(angles, bits_).gradient(), gradient_of(weights.steps, most_weight_bits));
    within.qubits -= registers_.first_work() + gradient_;
    stages_.emplace_back(angles, axes, within);
  }
  stages_.emplace_back(table(Fields::offsets), axes, within);
  weights_ =
      Preparation(std::move(weights.steps), {most_weight_bits, within.qubits, limits.forced});

  // One look-up for both is erased only once, and with copies √(w₁ + w₂) is under √w₁ + √w₂. But
  // it cannot save more than the offsets cost on their own.
  const Cost apart = cost_of(stages_);
  const bool may_save = 20 * stages_[1].look_up().around({}).toffolis > apart.toffolis;
  if (!limits.forced.one_stage.value_or(may_save)) return;
  const Stage both(table(Fields::both), axes, within);
  const bool is_better =
      both.cost().qubits <= within.qubits && both.cost().toffolis < apart.toffolis;
  if (limits.forced.one_stage.value_or(is_better)) stages_ = {both};
}

Encoding::Fields Encoding::fields_of(std::size_t stage) const {
  if (stages_.size() == 1) return Fields::both;
  return stage == 0 ? Fields::angles : Fields::offsets;
}

std::string_view Encoding::name_of(std::size_t stage) const {
  return std::array{"angles", "offsets", "angles and offsets"}[static_cast<int>(fields_of(stage))];
}

Table Encoding::table(Fields fields) const {
  const bool has_angles = fields != Fields::offsets;
  const Word empty{.angle = has_angles ? quarter_turn : 0};
  Table result(registers_.ancilla - 1, registers_.system, empty);
  result.reserve(slots_->stretches());
  for (std::uint64_t first = 0; const auto& [slot, full_value] : states_) {
    stop_if_interrupted();
    for (const auto& [start, end, offset, value] : (*slots_)[slot]) {
      Word word = empty;
      if (fields != Fields::angles) word.offset = offset;
      if (has_angles && value != 0.0) {
        const bool has_phase = slots_->is_complex();
        word.angle =
            angle_with_cosine((has_phase ? magnitude(value) : value.real()) / full_value, bits_);
        if (has_phase) word.phase = stored_angle(std::arg(value), bits_);
      }
      result.append(first + start, first + end, word);
    }
    first += std::uint64_t{1} << registers_.system;
  }
  result.drop_needless_column();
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
    std::ranges::move(stages_[k].parts(name_of(k)), std::back_inserter(parts));
  }
  parts.push_back(weights_part("undo weights"));
  return parts;
}

void Encoding::gates(GateSink& sink) const {
  const Register system = consecutive_qubits(0, registers_.system);
  const Register slot = consecutive_qubits(registers_.system, registers_.ancilla - 1);
  const StageQubits qubits{.slot = slot, .column = system, .target = registers_.first_work() - 1};

  sink.open(weights_part("prepare weights"));
  weights_.gates(slot, false, sink);
  for (std::size_t k = 0; k < stages_.size(); ++k) {
    stages_[k].gates(table(fields_of(k)), qubits, name_of(k), false, sink);
  }
  sink.open(weights_part("undo weights"));
  weights_.inverse_gates(slot, sink);
}

}  // namespace qlsbench::compiling
