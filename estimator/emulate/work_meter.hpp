#pragma once

#include <algorithm>
#include <functional>
#include <utility>

namespace qlsbench::emulate {

/// Receives the fraction of an emulation that is done.
using Progress = std::function<void(double fraction_done)>;

/// Turns operations into progress. An operation is a multiplication and an addition, or as much
/// of a sine as takes the same time.
class WorkMeter {
 public:
  WorkMeter() = default;
  WorkMeter(double expected, Progress progress)
      : expected_(expected), progress_(std::move(progress)) {}

  void add(double operations) {
    done_ += operations;
    if (!progress_ || done_ < next_report_) return;
    progress_(std::min(done_ / expected_, 1.0));
    next_report_ = done_ + report_interval;
  }

 private:
  static constexpr double report_interval = 1e7;

  double expected_ = 1;
  Progress progress_;
  double done_ = 0;
  double next_report_ = report_interval;
};

}  // namespace qlsbench::emulate
