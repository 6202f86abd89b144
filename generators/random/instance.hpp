#pragma once

#include <cstdint>
#include <string>

#include "qlsbench/parameters.hpp"
#include "random/block_layout.hpp"
#include "random/stream.hpp"

namespace qlsbench::random {

/// All that decides a random system.
struct Identity {
  std::int64_t size = 2;
  std::int64_t sparsity = 1;  ///< as asked for
  double kappa = 1;
  std::int64_t seed = 0;
  std::int64_t repeat = 0;

  /// "n1024-d8-k10-s1-r0".
  [[nodiscard]] std::string id() const;
  [[nodiscard]] Key key() const;
  /// No block exceeds the matrix, and at κ = 1 the matrix is the identity.
  [[nodiscard]] std::int64_t largest_block() const;
};

/// The system's exact parameters, without forming it.
Measurement parameters_of(const Identity& identity);

}  // namespace qlsbench::random
