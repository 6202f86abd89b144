#include "circuit/preparation.hpp"

#include <fmt/format.h>

#include <complex>

#include "os/interruption.hpp"

namespace qlsbench::compiling {
namespace {

using StepWords = std::span<std::optional<Word>>;

/// Where one half of a block is free, it repeats the other half, so that a tree needs no node.
/// Returns whether any word of the block is given.
bool repeat_given_halves(StepWords block) {
  if (block.size() == 1) return block[0].has_value();
  const StepWords low = block.first(block.size() / 2);
  const StepWords high = block.last(block.size() / 2);
  const bool has_low = repeat_given_halves(low);
  const bool has_high = repeat_given_halves(high);
  if (has_low && !has_high) std::ranges::copy(low, high.begin());
  if (has_high && !has_low) std::ranges::copy(high, low.begin());
  return has_low || has_high;
}

/// The word that over half of the given ones equal, or else any of them (Boyer and Moore's vote).
Word majority_word(StepWords words) {
  Word leader;
  std::int64_t lead = 0;
  for (const std::optional<Word>& word : words) {
    if (!word) continue;
    if (lead == 0) leader = *word;
    lead += *word == leader ? 1 : -1;
  }
  return leader;
}

Table step_table(StepWords words, const Word& base) {
  Table table(0, std::countr_zero(words.size()), base);
  for (std::size_t at = 0; at < words.size(); ++at) {
    table.append(at, at + 1, words[at].value_or(base));
  }
  return table;
}

}  // namespace

std::vector<Table> step_tables(std::vector<std::optional<Word>> words) {
  stop_if_interrupted();
  const Word base = majority_word(words);
  std::vector<Table> tables;
  tables.push_back(step_table(words, base));
  if (!tables[0].runs().empty() && std::ranges::count(words, std::optional<Word>()) > 0) {
    repeat_given_halves(words);
    tables.push_back(step_table(words, base));
  }
  return tables;
}

std::vector<std::vector<Table>> state_steps(const Eigen::VectorXcd& b, const Layout& layout,
                                            int bits) {
  const int qubits = layout.axes.qubits();
  const bool has_phases = !b.imag().isZero(0);
  std::vector<double> amplitudes(std::size_t{1} << qubits);
  for (Eigen::Index j = 0; j < b.size(); ++j) {
    amplitudes[layout.basis[j]] = has_phases ? std::abs(b[j]) : b[j].real();
  }
  std::vector<std::vector<Table>> steps(qubits);
  if (has_phases) {
    std::vector<std::optional<Word>> phases(amplitudes.size());
    for (Eigen::Index j = 0; j < b.size(); ++j) {
      if (b[j] != 0.0) phases[layout.basis[j]] = Word{.phase = stored_angle(std::arg(b[j]), bits)};
    }
    steps.push_back(step_tables(std::move(phases)));
  }
  // The lowest qubit's angles go round the whole circle, and so carry the signs of a real b.
  for (int above = qubits - 1; above >= 0; --above) {
    std::vector<std::optional<Word>> angles(std::size_t{1} << above);
    for (std::size_t at = 0; at < angles.size(); ++at) {
      const double low = amplitudes[2 * at];
      const double high = amplitudes[2 * at + 1];
      amplitudes[at] = std::hypot(low, high);
      if (amplitudes[at] > 0) angles[at] = Word{.angle = stored_angle(std::atan2(high, low), bits)};
    }
    steps[above] = step_tables(std::move(angles));
  }
  return steps;
}

int gradient_of(const std::vector<std::vector<Table>>& steps, int bits) {
  int gradient = 0;
  for (const std::vector<Table>& tables : steps) {
    gradient = std::max(gradient, Rotation(tables.front(), bits).gradient());
  }
  return gradient;
}

Preparation::Preparation(std::vector<std::vector<Table>> steps, const StageLimits& limits) {
  const auto rank = [&](const Stage& stage) {
    return std::pair(std::max(stage.cost().qubits, limits.qubits), stage.cost().toffolis);
  };
  for (std::vector<Table>& tables : steps) {
    std::vector<Stage> stages;
    stages.reserve(tables.size());
    for (const Table& table : tables) stages.emplace_back(table, Axes(), limits);
    const auto best = std::ranges::min_element(stages, {}, rank) - stages.begin();
    stages_.push_back(stages[best]);
    tables_.push_back(std::move(tables[best]));
  }
}

Cost Preparation::cost() const {
  Cost total;
  for (const Stage& stage : stages_) total = total + stage.cost();
  return total;
}

std::vector<CircuitPart> Preparation::parts(int qubits) const {
  std::vector<CircuitPart> parts;
  for (const Stage& stage : stages_) {
    --qubits;
    parts.push_back({qubits < 0 ? "set phases" : fmt::format("prepare qubit {}", qubits),
                     stage.cost().toffolis, stage.cost().cliffords});
  }
  return parts;
}

void Preparation::step_gates(std::size_t step, Qubits state, bool inverse, GateSink& sink) const {
  const Qubit target = state[step < state.size() ? state.size() - 1 - step : 0];
  stages_[step].gates(tables_[step], {.slot = {}, .column = state.last(step), .target = target}, "",
                      inverse, sink);
}

void Preparation::gates(Qubits state, bool own_parts, GateSink& sink) const {
  const std::vector<CircuitPart> named = parts(static_cast<int>(state.size()));
  for (std::size_t step = 0; step < stages_.size(); ++step) {
    if (own_parts) sink.open(named[step]);
    step_gates(step, state, false, sink);
    // The lowest qubit is the target of the phases too.
    if (own_parts && step + 1 < state.size()) sink.settle(state[state.size() - 1 - step]);
  }
}

void Preparation::inverse_gates(Qubits state, GateSink& sink) const {
  for (std::size_t qubit = 0; qubit < state.size(); ++qubit) {
    step_gates(state.size() - 1 - qubit, state, true, sink);
    sink.settle(state[qubit]);
  }
}

}  // namespace qlsbench::compiling
