#pragma once

#include <memory>

#include "circuit/preparation.hpp"
#include "circuit/slots.hpp"
#include "circuit/weights.hpp"

namespace qlsbench::compiling {

/// The qubits of a circuit, in this order: system, ancilla (the slot, then the flag), work.
struct Registers {
  int system;
  int ancilla;

  [[nodiscard]] Qubit first_work() const { return system + ancilla; }
  /// With that much work. A file always has a work qubit, as not all readers take an empty
  /// register.
  [[nodiscard]] std::int64_t total(std::int64_t work) const {
    return first_work() + std::max<std::int64_t>(work, 1);
  }
};

/// One call of the block encoding: prepare the weights, rotate the flag by the slot's entry in the
/// column, move the column to that entry's row, and undo the weights.
class Encoding {
 public:
  /// The cheapest within `limits.qubits` in all, or else the one with the fewest qubits.
  Encoding(std::shared_ptr<const Slots> slots, Weights weights, const StageLimits& limits);

  /// For the matrix as `Entries` scales it.
  [[nodiscard]] double alpha() const { return alpha_; }
  [[nodiscard]] int bits() const { return bits_; }
  [[nodiscard]] const Layout& layout() const { return slots_->layout(); }
  [[nodiscard]] const Registers& registers() const { return registers_; }
  /// With all the qubits.
  [[nodiscard]] Cost cost() const;
  [[nodiscard]] const Preparation& weights() const { return weights_; }
  /// One for angles and offsets together, or one for each.
  [[nodiscard]] std::span<const Stage> stages() const { return stages_; }
  [[nodiscard]] std::vector<CircuitPart> parts() const;

  void gates(GateSink& sink) const;

 private:
  /// What a stage looks up.
  enum class Fields { angles, offsets, both };

  [[nodiscard]] Fields fields_of(std::size_t stage) const;
  [[nodiscard]] std::string_view name_of(std::size_t stage) const;
  [[nodiscard]] Table table(Fields fields) const;
  [[nodiscard]] CircuitPart weights_part(std::string name) const;

  std::shared_ptr<const Slots> slots_;
  std::vector<Weights::State> states_;
  double alpha_;
  int bits_;
  Registers registers_;
  int gradient_ = 0;
  Preparation weights_;
  std::vector<Stage> stages_;
};

}  // namespace qlsbench::compiling
