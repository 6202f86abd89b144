#pragma once

#include <functional>

#include "circuit/encoding.hpp"

namespace qlsbench::compiling {

struct SearchTask {
  const Entries& entries;
  const Eigen::VectorXcd& rhs;
  /// The bits of an angle, for that α (of the scaled entries) and that many system qubits.
  std::function<int(double alpha, int system_qubits)> bits;
  std::int64_t max_qubits;
  Forced forced;
};

/// Tries layouts, slots and weights, and keeps the least α × Toffolis for which both the call and
/// the preparation of b fit. If none fits, throws `Error` with the fewest qubits that would do.
Encoding cheapest_encoding(const SearchTask& task);

/// The preparation of b on an encoding's registers.
struct RhsPreparation {
  Preparation steps;
  Cost cost;  ///< with all the qubits
};

RhsPreparation prepare_rhs(const SearchTask& task, const Encoding& encoding);

}  // namespace qlsbench::compiling
