#pragma once

#include <optional>
#include <string>
#include <vector>

#include "inputs/inputs.hpp"
#include "solvers/encoding.hpp"

namespace qlsbench {

struct AssessRequest {
  Inputs input;                        ///< one matrix, a folder with one, or a dataset
  std::optional<std::string> id = {};  ///< the dataset's row
  double epsilon = 1e-8;
  EncodingList encodings = {};  ///< the user's own, beside those that have names
};

struct AssessedCost {
  bool scaled;
  Encoding encoding;
  double alpha;
  const Solver* solver;
  Cost cost;
};

/// Which squares of a coarse grid over A hold an entry.
struct Pattern {
  int rows = 0;
  int columns = 0;
  std::vector<bool> filled = {};  ///< row by row
};

/// All that `assess` finds out about one system.
struct Assessment {
  std::string id;   ///< the user's text
  std::string rhs;  ///< where b came from
  double epsilon;
  Finding given;
  bool given_scaled = false;  ///< the user had the rows scaled, so that nothing is left to scale
  std::optional<Finding> scaled = {};
  std::vector<AssessedCost> costs = {};
  std::optional<double> seconds = {};  ///< of a classical solve, on one core
  Pattern pattern = {};
  std::vector<std::string> notes = {};

  /// The cost of that solver or, without one, of the cheapest comparable; null if there is none.
  [[nodiscard]] const AssessedCost* find(bool with_scaled_rows, std::string_view encoding,
                                         const Solver* solver = nullptr) const;
  /// The cheapest under `sparse`: as given, and with the rows scaled.
  [[nodiscard]] const AssessedCost* best() const { return find(given_scaled, "sparse"); }
  [[nodiscard]] const AssessedCost* best_scaled() const { return find(true, "sparse"); }
  /// The first of those two that exists.
  [[nodiscard]] const AssessedCost* answer() const { return best() ? best() : best_scaled(); }
};

/// The comparable solvers, in the order of the table.
SolverList comparable_solvers();

/// Throws `Error` unless the request names just one system that can be read.
Assessment assess(const AssessRequest& request);

}  // namespace qlsbench
