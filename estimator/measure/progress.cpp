#include "measure/progress.hpp"

#include <atomic>
#include <mutex>
#include <vector>

#include "os/interruption.hpp"
#include "os/no_fork.hpp"

namespace qlsbench::measuring {
namespace {

struct Running {
  std::atomic<const char*> step = nullptr;
  Stopwatch stopwatch;
};

thread_local Running this_thread;
std::mutex running_mutex;
std::vector<const Running*> running;  // the oldest first

}  // namespace

Step::Step(const char* name) {
  stop_if_interrupted();
  outer_name_ = this_thread.step.exchange(name);
  if (outer_name_ != nullptr) return;
  const NoFork no_fork;
  const std::lock_guard lock(running_mutex);
  this_thread.stopwatch = {};
  running.push_back(&this_thread);
}

Step::~Step() {
  if (outer_name_ == nullptr) {
    const NoFork no_fork;
    const std::lock_guard lock(running_mutex);
    std::erase(running, &this_thread);
  }
  this_thread.step = outer_name_;
}

std::optional<Progress> longest_measurement() {
  const NoFork no_fork;
  const std::lock_guard lock(running_mutex);
  if (running.empty()) return {};
  return Progress{running.front()->step.load(), running.front()->stopwatch.seconds()};
}

}  // namespace qlsbench::measuring
