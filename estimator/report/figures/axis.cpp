#include "report/figures/axis.hpp"

#include <algorithm>
#include <cmath>

#include "text/wording.hpp"

namespace qlsbench {
namespace {

/// Labels every `step`th power of ten, times those of the digits that are in `labelled`.
std::vector<Tick> log_ticks(double low, double high, int step, std::string_view labelled) {
  constexpr double slack = 1 + 1e-9;
  const bool has_room_for_digits = std::log10(high / low) < 7 && step == 1;
  std::vector<Tick> ticks;
  for (int power = std::floor(std::log10(low)); power <= std::log10(high * slack); ++power) {
    for (int digit = 1; digit <= (has_room_for_digits ? 9 : 1); ++digit) {
      const double value = digit * std::pow(10.0, power);
      if (value * slack < low || value > high * slack) continue;
      const bool has_label = power % step == 0 && labelled.find('0' + digit) != std::string::npos;
      std::string label = labelled == "1" ? "1e" + std::to_string(power) : tick_label(value);
      ticks.push_back({std::clamp(value, low, high), has_label ? std::move(label) : ""});
    }
  }
  return ticks;
}

}  // namespace

Axis log_axis(double low, double high, double max_labels) {
  const int step = std::max(1.0, std::ceil(std::log10(high / low) / max_labels));
  Axis axis = {.low = low, .high = high, .logarithmic = true};
  for (const char* labelled : {"1", "13", "125"}) {
    axis.ticks = log_ticks(low, high, step, labelled);
    const auto has_label = [](const Tick& tick) { return !tick.label.empty(); };
    if (std::count_if(axis.ticks.begin(), axis.ticks.end(), has_label) >= 2) return axis;
  }
  axis.ticks = {{low, tick_label(low)}, {high, tick_label(high)}};
  return axis;
}

Axis decade_axis(double least, double greatest, double max_labels) {
  constexpr double furthest = 150;  // a user's count can be any double, and high / low must be one
  double low = std::clamp(std::floor(std::log10(least)), -furthest, furthest);
  double high = std::clamp(std::ceil(std::log10(greatest)), -furthest, furthest);
  if (low == high) {
    --low;
    ++high;
  }
  return log_axis(std::pow(10.0, low), std::pow(10.0, high), max_labels);
}

Axis category_axis(const std::vector<std::string>& labels) {
  Axis axis = {.low = -0.5, .high = static_cast<double>(labels.size()) - 0.5};
  for (const std::string& label : labels) {
    axis.ticks.push_back({static_cast<double>(axis.ticks.size()), label});
  }
  return axis;
}

Axis without_labels(Axis axis) {
  for (Tick& tick : axis.ticks) tick.label.clear();
  return axis;
}

}  // namespace qlsbench
