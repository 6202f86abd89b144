#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

namespace qlsbench {

/// While this lives, and if standard error is a terminal, a measurement that has taken two seconds
/// shows its step and its time there.
class MeasuringLine {
 public:
  MeasuringLine();
  MeasuringLine(const MeasuringLine&) = delete;
  MeasuringLine& operator=(const MeasuringLine&) = delete;
  ~MeasuringLine();

 private:
  void watch();

  std::mutex mutex_;
  std::condition_variable ending_;
  bool ended_ = false;
  std::thread watcher_;
};

}  // namespace qlsbench
