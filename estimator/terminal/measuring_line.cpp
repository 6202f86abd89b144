#include "terminal/measuring_line.hpp"

#include <fmt/format.h>

#include <chrono>
#include <system_error>

#include "measure/progress.hpp"
#include "terminal/messages.hpp"

namespace qlsbench {

MeasuringLine::MeasuringLine() {
  if (!errors_go_to_terminal()) return;
  try {
    watcher_ = std::thread([this] { watch(); });
  } catch (const std::system_error&) {
    // The work can do without it.
  }
}

MeasuringLine::~MeasuringLine() {
  if (!watcher_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    ended_ = true;
  }
  ending_.notify_one();
  watcher_.join();
  cover_status_line("");
}

void MeasuringLine::watch() {
  constexpr double patience_seconds = 2;
  std::unique_lock lock(mutex_);
  while (!ending_.wait_for(lock, std::chrono::milliseconds(100), [this] { return ended_; })) {
    const auto progress = measuring::longest_measurement();
    cover_status_line(
        progress && progress->seconds >= patience_seconds
            ? fmt::format("measuring for {:.0f} s: {}", progress->seconds, progress->step)
            : "");
  }
}

}  // namespace qlsbench
