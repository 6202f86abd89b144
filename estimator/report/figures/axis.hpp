#pragma once

#include <string>
#include <vector>

namespace qlsbench {

struct Tick {
  double position;
  std::string label;  ///< empty for a minor tick; 1e8 will be set as a power
};

struct Axis {
  double low = 0;
  double high = 1;
  bool logarithmic = false;
  std::vector<Tick> ticks = {};
};

/// Logarithmic from `low` to `high`, with at most about `max_labels` round values labelled.
Axis log_axis(double low, double high, double max_labels);

/// As `log_axis`, widened to whole powers of ten.
Axis decade_axis(double least, double greatest, double max_labels);

/// The labels at 0, 1, 2 and so on, each with a slot of width 1.
Axis category_axis(const std::vector<std::string>& labels);

Axis without_labels(Axis axis);

}  // namespace qlsbench
