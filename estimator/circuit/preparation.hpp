#pragma once

#include <Eigen/Core>

#include "circuit/stage.hpp"

namespace qlsbench::compiling {

/// Prepares a state a qubit at a time, from the highest down (Grover and Rudolph,
/// arXiv:quant-ph/0208112). Table t gives the next qubit's angle for each state of the t qubits
/// above it. A last table, over all qubits, may give phases.
class Preparation {
 public:
  Preparation() = default;
  /// Each step may have several tables that give the same state, of which the cheapest is kept.
  /// `limits.qubits` leaves out the phase gradient.
  Preparation(std::vector<std::vector<Table>> steps, const StageLimits& limits);

  /// Without the phase gradient.
  [[nodiscard]] Cost cost() const;
  [[nodiscard]] std::span<const Stage> stages() const { return stages_; }
  /// One for each step, for a state of that many qubits.
  [[nodiscard]] std::vector<CircuitPart> parts(int qubits) const;

  /// `own_parts` opens each of its `parts` in the sink, and settles each qubit.
  void gates(Qubits state, bool own_parts, GateSink& sink) const;
  /// Settles each qubit. There must be no table of phases.
  void inverse_gates(Qubits state, GateSink& sink) const;

 private:
  void step_gates(std::size_t step, Qubits state, bool inverse, GateSink& sink) const;

  std::vector<Table> tables_;
  std::vector<Stage> stages_;
};

/// The phase gradient that the steps of a preparation share.
int gradient_of(const std::vector<std::vector<Table>>& steps, int bits);

/// The tables for one step. `words` has a power of two of them, and is empty where the state has no
/// amplitude, so that any word will do.
std::vector<Table> step_tables(std::vector<std::optional<Word>> words);

/// The steps that prepare b / ‖b‖, with entry j at the basis state that `layout` gives it.
std::vector<std::vector<Table>> state_steps(const Eigen::VectorXcd& b, const Layout& layout,
                                            int bits);

}  // namespace qlsbench::compiling
