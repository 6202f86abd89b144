#pragma once

#include <chrono>
#include <string>

namespace qlsbench {

/// A bar with the time left, shown when standard error is a terminal. For one thread at a time.
class ProgressBar {
 public:
  /// `already_done` is the fraction that an earlier run did, which says nothing of our speed.
  explicit ProgressBar(std::string label, double already_done = 0);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// Cheap enough to call often.
  void update(double fraction_done);

 private:
  using Clock = std::chrono::steady_clock;

  std::string label_;
  double already_done_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_drawn_ = start_;
};

}  // namespace qlsbench
