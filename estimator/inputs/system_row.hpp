#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "measure/options.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench {

/// One system as a cost table shows it, wherever it came from. Unknown numbers are empty.
struct SystemRow {
  std::string dataset;
  std::string id;
  Status status = Status::ok;
  std::optional<double> kappa = {};
  std::optional<std::int64_t> sparsity = {};
  std::optional<double> max_norm = {};
  std::optional<double> x_norm = {};
  std::optional<double> sum_norm = {};
  std::int64_t n = 0;  ///< like nnz, 0 in a table of parameters
  std::int64_t nnz = 0;
  std::optional<LeastSquares> least_squares = {};
  std::optional<double> epsilon = {};  ///< if its table asks for one
  std::string rhs = {};                ///< where b came from, if known

  void set(const Measurement& measurement);

  /// With round-off clamped. Throws `Error` naming a value that is missing or out of range.
  [[nodiscard]] Parameters parameters() const;
};

/// Receives the rows of an input.
struct RowVisitor {
  std::function<void(const SystemRow&)> row;
  Warn bad_row = ignore_warning;  ///< why a row was left out; reading goes on
  Warn warn = ignore_warning;
  std::function<void(double fraction_read)> progress = [](double) {};
};

}  // namespace qlsbench
