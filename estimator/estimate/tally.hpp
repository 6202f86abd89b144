#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

namespace qlsbench {

/// The count, least, mean and greatest of positive numbers, in constant memory.
struct Tally {
  std::int64_t count = 0;
  double least = std::numeric_limits<double>::infinity();
  double greatest = 0;
  double sum = 0;

  void add(double value) {
    ++count;
    least = std::min(least, value);
    greatest = std::max(greatest, value);
    sum += value;
  }

  /// Round-off in the sum never takes it outside the values.
  [[nodiscard]] double mean() const {
    return std::clamp(sum / static_cast<double>(count), least, greatest);
  }
};

}  // namespace qlsbench
