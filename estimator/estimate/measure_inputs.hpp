#pragma once

#include <string>
#include <vector>

#include "inputs/inputs.hpp"

namespace qlsbench {

/// A row of the table of `measure`.
struct MeasuredRow {
  std::string id;
  std::string rhs;  ///< where b came from
  Finding finding;

  /// Under `measured_columns`. They borrow the row's text.
  [[nodiscard]] std::vector<Cell> cells() const;
};

std::vector<std::string> measured_columns(bool least_squares);

struct MeasuredInputs {
  std::vector<MeasuredRow> rows;
  Batch batch;
};

/// Measures matrix files and folders of them. One that fails is reported, and the rest go on.
MeasuredInputs measure_inputs(const Inputs& inputs, const Reporter& reporter);

}  // namespace qlsbench
