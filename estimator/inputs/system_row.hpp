#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "measure/measured_system.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// The sparsity of a row that is not `ok`, where its table has none.
inline constexpr std::int64_t unknown_sparsity = -1;

/// One system with one right-hand side, wherever it came from.
struct SystemRow {
  std::string dataset;
  std::string id;
  Measurement measurement = {};  ///< n and nnz are 0 if a table of parameters lacks them
  std::optional<LeastSquares> least_squares = {};
  std::optional<double> cutoff = {};   ///< with `least_squares`
  std::optional<double> epsilon = {};  ///< if its table asks for one
  std::string rhs = {};                ///< where b came from, if known
  /// A and b as they were measured, while the row is being visited. A table's row has none.
  std::function<const System&()> system = {};
  /// The family's columns by name, or a table's further ones, while the row is being visited.
  std::function<std::map<std::string, std::string>()> family_values = {};
};

using VisitRow = std::function<void(const SystemRow&)>;

}  // namespace qlsbench
