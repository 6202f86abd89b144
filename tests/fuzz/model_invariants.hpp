#pragma once

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "models/model.hpp"

namespace qlsbench::models {

/// Aborts if a reader gave a model that GLPK would stumble over.
inline void abort_unless_sound(const Model& model) {
  const auto has_nan = [](const Interval& range) {
    return std::isunordered(range.lower, range.upper);
  };
  bool sound = std::isfinite(model.constant) &&
               std::none_of(model.row_bounds.begin(), model.row_bounds.end(), has_nan);
  for (int j = 0; j < model.columns(); ++j) {
    sound &= std::isfinite(model.costs[j]) && !has_nan(model.column_bounds[j]);
    int previous = -1;
    for (const Entry& entry : model.column(j)) {
      sound &= previous < entry.row && entry.row < model.rows();
      sound &= entry.value != 0 && std::isfinite(entry.value);
      previous = entry.row;
    }
  }
  if (!sound) std::abort();
}

}  // namespace qlsbench::models
