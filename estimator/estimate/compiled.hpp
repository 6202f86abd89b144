#pragma once

#include "circuit/compile.hpp"
#include "inputs/system_row.hpp"
#include "qlsbench/error.hpp"
#include "solvers/gates.hpp"
#include "text/options.hpp"

namespace qlsbench {

/// A row's circuits, and the solvers' totals on them.
struct CompiledRow {
  Compilation compilation;
  std::vector<GateCost> costs = {};  ///< one for each solver, if the row is `ok`
  bool prepares_projection = false;  ///< of b on the range of A, under the pseudo-inverse

  /// The most that either circuit uses. A solver needs a few more.
  [[nodiscard]] std::int64_t qubits() const {
    return std::max(compilation.circuit.call.qubits, compilation.circuit.preparation.qubits);
  }
  /// The comparable solver with the fewest Toffolis, or null.
  [[nodiscard]] const GateCost* best() const;
};

/// Compiles `row.system()`, under --bits and --max-qubits. With --check, `check` gets the result of
/// simulating the gates. Throws `Error` as `compile` does.
CompiledRow compile_row(const SystemRow& row, const SolverList& solvers, double epsilon,
                        const Arguments& options, std::optional<CircuitCheck>* check = nullptr);

}  // namespace qlsbench
