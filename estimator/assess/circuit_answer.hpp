#pragma once

#include <map>

#include "estimate/compiled.hpp"
#include "inputs/input_stream.hpp"

namespace qlsbench {

/// What `qlsbench circuit` says of one system.
struct CircuitAnswer {
  SystemRow row;
  double epsilon;
  double toffoli_time;
  CompiledRow compiled;
  std::optional<CircuitCheck> check = {};
  std::vector<std::string> caveats = {};  ///< of the transforms

  [[nodiscard]] double seconds(const GateCost& cost) const {
    return cost.toffolis.queries * toffoli_time;
  }
};

/// For every comparable solver, at one ε. `row.system` is called, and not kept.
CircuitAnswer answer_with_circuits(const SystemRow& row, double epsilon, const Arguments& options);

/// Throws `Error` unless the inputs name just one system, which may have any shape.
CircuitAnswer compile_input(const Inputs& inputs, const Reporter& reporter);

std::string circuit_text(const CircuitAnswer& answer);
std::string circuit_json(const CircuitAnswer& answer);

/// A.qasm, b.qasm, basis.txt and circuit.json by name. Throws `Error` if they would be too large.
std::map<std::string, std::string> circuit_files(const CircuitAnswer& answer);

}  // namespace qlsbench
