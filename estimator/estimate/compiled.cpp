#include "estimate/compiled.hpp"

#include "measure/pseudo_inverse/pseudo_inverse.hpp"

namespace qlsbench {

const GateCost* CompiledRow::best() const {
  const GateCost* best = nullptr;
  for (const GateCost& cost : costs) {
    if (cost.solver->is_comparable() && (!best || cost.toffolis.queries < best->toffolis.queries))
      best = &cost;
  }
  return best;
}

CompiledRow compile_row(const SystemRow& row, const SolverList& solvers, double epsilon,
                        const Arguments& options, std::optional<CircuitCheck>* check) {
  CircuitOptions asked = {.epsilon = epsilon, .bits = options.whole("--bits")};
  asked.max_qubits = options.whole("--max-qubits").value_or(asked.max_qubits);
  const bool ok = row.measurement.status == Status::ok;
  if (row.measurement.status == Status::zero_rhs)
    throw Error("b is zero on the range of A, so there is no state to prepare");
  // A residual of round-off is left in, as projecting would add as much.
  const bool projects = ok && row.least_squares && row.least_squares->residual > 1e-13;
  const System projected =
      projects ? measuring::with_projected_rhs(row.system(), row.cutoff.value()) : System();
  const System& system = projects ? projected : row.system();

  CompiledRow compiled = {.compilation = compile(system, row.measurement, asked),
                          .prepares_projection = projects};
  if (check != nullptr && options.has("--check"))
    *check = check_circuit(compiled.compilation, system);
  if (!ok) return compiled;
  const Circuit& circuit = compiled.compilation.circuit;
  const CircuitSize size = {circuit.alpha, static_cast<double>(circuit.call.toffolis),
                            static_cast<double>(circuit.preparation.toffolis),
                            static_cast<double>(compiled.compilation.system_qubits +
                                                compiled.compilation.ancilla_qubits)};
  const Parameters parameters = checked(row.measurement.parameters());
  for (const Solver* solver : solvers)
    compiled.costs.push_back(
        gate_cost(*solver, parameters.kappa, parameters.x_norm, epsilon, size));
  return compiled;
}

}  // namespace qlsbench
