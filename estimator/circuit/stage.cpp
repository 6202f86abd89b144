#include "circuit/stage.hpp"

#include <fmt/format.h>

namespace qlsbench::compiling {
namespace {

bool can_transpose(const Table& table) {
  std::uint64_t words = 0;
  for (const Run& run : table.runs()) words += run.end - run.start;
  return table.slot_bits() > 0 && table.column_bits() > 0 && words <= most_transposed_words;
}

bool has_gates(const CircuitPart& part) {
  return part.toffolis + part.cliffords > 0;
}

}  // namespace

Stage::Stage(const Table& table, const Axes& axes, const StageLimits& limits)
    : axes_(axes),
      rotation_(table, limits.bits),
      adder_(axes, table.used().offset),
      moves_address_(table.used().offset != 0 && table.column_bits() > 0) {
  const std::int64_t max_qubits =
      limits.qubits - rotation_.word_qubits() - std::popcount(adder_.bits());
  const auto choose = [&](const Table& ordered, bool transposed) {
    LookUpTask task{.table = ordered,
                    .erasing_table = {},
                    .width = table.varying().ones() + rotation_.unstored_bits(),
                    .qubits_of_use = (rotation_.cost() + adder_.cost()).qubits,
                    .max_qubits = max_qubits,
                    .only = limits.forced.look_up};
    if (moves_address_) task.erasing_table = [&] { return erasing_table(table, transposed); };
    return choose_look_up(task);
  };
  look_up_ = choose(table, false);
  if (!limits.forced.transposed.value_or(limits.try_transposed) || !can_transpose(table)) return;
  const LookUp other = choose(table.transposed(), true);
  const Cost its = other.around({});
  if (its.qubits <= max_qubits &&
      (its.toffolis < look_up_.around({}).toffolis || limits.forced.transposed)) {
    look_up_ = other;
    transposed_ = true;
  }
}

Table Stage::erasing_table(const Table& table, bool transposed) const {
  return transposed ? table.by_row(axes_).transposed() : table.by_row(axes_);
}

Cost Stage::cost() const {
  Cost total = look_up_.around(rotation_.cost() + adder_.cost());
  total.qubits += rotation_.word_qubits() + std::popcount(adder_.bits());
  return total;
}

std::array<CircuitPart, 4> Stage::all_parts(std::string_view words) const {
  const auto part = [](std::string name, const Cost& cost) {
    return CircuitPart{std::move(name), cost.toffolis, cost.cliffords};
  };
  return {part(fmt::format("look up {}", words), look_up_.load), part("rotate", rotation_.cost()),
          part("add offsets", adder_.cost()), part(fmt::format("erase {}", words), look_up_.erase)};
}

std::vector<CircuitPart> Stage::parts(std::string_view words) const {
  std::vector<CircuitPart> parts;
  std::ranges::copy_if(all_parts(words), std::back_inserter(parts), has_gates);
  return parts;
}

void Stage::gates(const Table& table, const StageQubits& qubits, std::string_view words,
                  bool inverse, GateSink& sink) const {
  const Qubits column = qubits.column.first(table.column_bits());
  Register address(column.begin(), column.end());
  address.insert(transposed_ ? address.begin() : address.end(), qubits.slot.begin(),
                 qubits.slot.end());
  std::optional<Table> transposed;
  std::optional<Table> by_row;
  const Table& loading = transposed_ ? transposed.emplace(table.transposed()) : table;
  const Table& erasing =
      moves_address_ ? by_row.emplace(erasing_table(table, transposed_)) : loading;

  const Word bits = table.varying() | Word{.offset = adder_.bits()};
  const Loan loan(sink, bits.ones());
  const WordRegister word(bits, loan.qubits());
  const std::array parts = all_parts(words);
  const auto open = [&](int index) {
    if (!words.empty() && has_gates(parts[index])) sink.open(parts[index]);
  };
  open(0);
  look_up_gates(look_up_, loading, erasing, address, word, sink, [&] {
    open(1);
    rotation_.gates(word, qubits.target, inverse, sink);
    open(2);
    adder_.gates(word, qubits.column, sink);
    open(3);
  });
}

}  // namespace qlsbench::compiling
