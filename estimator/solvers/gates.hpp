#pragma once

#include <string_view>

#include "solvers/solver.hpp"

namespace qlsbench {

/// What a solver's total needs to know of a system's circuits. They are doubles, so that they can
/// be extrapolated.
struct CircuitSize {
  double alpha;
  double call_toffolis;
  double preparation_toffolis;
  double reflected_qubits;  ///< those of the system and the ancilla
};

/// The expected totals of one solver on compiled circuits.
struct GateCost {
  const Solver* solver;
  double calls;         ///< of the block encoding
  double preparations;  ///< of b
  Cost toffolis;        ///< with Toffolis in place of queries, and with every run counted
};

/// Takes only values in range. The rounding of A and b and the solver's phases each take a tenth of
/// `epsilon`, and the solver is counted at the rest.
GateCost gate_cost(const Solver& solver, double kappa, double x_norm, double epsilon,
                   const CircuitSize& circuit);

/// The seconds of one Toffoli gate, as in Gidney's estimate for RSA, arXiv:2505.15917.
inline constexpr double default_toffoli_time = 25e-6;

inline constexpr std::string_view gate_cost_caveat =
    "The Toffolis of a call and of preparing b are counted on compiled circuits. The reflection, "
    "control and phase between two calls are only estimated, and the extra registers of hhl, "
    "fourier and chebyshev are left out.";

}  // namespace qlsbench
