#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "qlsbench/system.hpp"

namespace qlsbench {

struct CircuitOptions {
  /// The solver's error. Rounding the angles may move the solution by a tenth of it.
  double epsilon = 1e-8;
  /// Angles are multiples of 2π/2^bits. If empty, as many as `epsilon` needs.
  std::optional<int> bits = {};
  std::int64_t max_qubits = 4096;
};

/// One step of a circuit.
struct CircuitPart {
  std::string name;
  std::int64_t toffolis = 0;
  std::int64_t cliffords = 0;
};

/// Toffolis and Cliffords are the sums over the parts. See docs/circuits.md for what is counted.
struct GateCount {
  std::int64_t toffolis = 0;
  std::int64_t qubits = 0;  ///< the most that are in use at once
  std::int64_t cliffords = 0;
  std::vector<CircuitPart> parts = {};
};

struct Circuit {
  double alpha = 1;  ///< one call encodes A / (alpha × norm)
  double norm = 1;   ///< ‖A‖₂
  int bits = 0;
  GateCount call = {};         ///< of the block encoding of A
  GateCount preparation = {};  ///< of the state b / ‖b‖
};

/// Compiles a block encoding of A and a preparation of b, and counts their gates. A singular or
/// rectangular matrix needs `options.bits`. Throws `Error` for bad input, for A = 0 or b = 0, and
/// if `options.max_qubits` is too low.
Circuit circuit(const System& system, const CircuitOptions& options = {});

}  // namespace qlsbench
