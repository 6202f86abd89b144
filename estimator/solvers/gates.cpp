#include "solvers/gates.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace qlsbench {

GateCost gate_cost(const Solver& solver, double kappa, double x_norm, double epsilon,
                   const CircuitSize& circuit) {
  // With one query a call, the formulas count calls.
  const BlockEncoding encoding = {std::max(circuit.alpha, 1.0), 1};
  const Cost calls = solver.cost({kappa, x_norm, encoding, encoding, true}, 0.8 * epsilon);
  const double preparations = solver.prepares_b_every_call ? 2 * calls.queries : calls.runs;
  // Between two calls: a reflection, and a phase whose errors add up to ε/10 in a run.
  const double phase_bits = std::ceil(std::log2(10 * std::numbers::pi * calls.queries_per_run /
                                                (epsilon * std::sqrt(calls.success_probability))));
  Cost toffolis = calls;
  toffolis.queries =
      calls.queries * (circuit.call_toffolis + circuit.reflected_qubits + phase_bits) +
      preparations * circuit.preparation_toffolis;
  toffolis.queries_per_run = toffolis.queries / toffolis.runs;
  return {&solver, calls.queries, preparations, toffolis};
}

}  // namespace qlsbench
