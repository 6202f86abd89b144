#pragma once

#include <cmath>
#include <functional>
#include <optional>
#include <string>

#include "models/model.hpp"

namespace qlsbench::glpk {

/// Ten times that of GLPK's simplex method, so that what it allows on a well-scaled model passes.
inline constexpr double tolerance = 1e-6;

/// A sum, and the sum of its terms' magnitudes, against which its error is judged.
struct Sum {
  double value = 0;
  double size = 0;

  void add(double term) {
    value += term;
    size += std::abs(term);
  }
};

/// Whether a row or a column has no allowed value. GLPK refuses such a model.
bool has_empty_bounds(const models::Model& model);

/// A column's value in a solution. Columns count from 0.
using ColumnValue = std::function<double(int column)>;

/// Names a row or a column that the solution leaves outside its bounds, by its own scale.
std::optional<std::string> broken_bound(const models::Model& model, const ColumnValue& value);

}  // namespace qlsbench::glpk
