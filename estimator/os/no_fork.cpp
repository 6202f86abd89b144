#include "os/no_fork.hpp"

#include <pthread.h>

#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>

namespace qlsbench {
namespace {

/// A fork holds this while it waits, so that busy threads cannot put it off for ever.
std::mutex fork_gate;
std::atomic<int> threads_delaying_forks = 0;
thread_local int no_fork_depth = 0;

void wait_before_fork() {
  fork_gate.lock();
  while (threads_delaying_forks > (no_fork_depth > 0 ? 1 : 0)) {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
}

void resume_after_fork() {
  fork_gate.unlock();
}

[[maybe_unused]] const int fork_handlers =
    pthread_atfork(wait_before_fork, resume_after_fork, resume_after_fork);

}  // namespace

NoFork::NoFork() {
  if (no_fork_depth++ > 0) return;
  const std::lock_guard lock(fork_gate);
  ++threads_delaying_forks;
}

NoFork::~NoFork() {
  if (--no_fork_depth == 0) --threads_delaying_forks;
}

}  // namespace qlsbench
