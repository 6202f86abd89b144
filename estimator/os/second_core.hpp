#pragma once

#include <atomic>
#include <functional>
#include <thread>

namespace qlsbench {

/// While this lives, `run_together` on the thread that made it has a helper. The helper starts at
/// the first call and stays awake between calls, so tasks of some microseconds are worth sharing.
class SecondCore {
 public:
  SecondCore();
  SecondCore(const SecondCore&) = delete;
  SecondCore& operator=(const SecondCore&) = delete;
  ~SecondCore();

 private:
  friend void run_together(const std::function<void()>& one, const std::function<void()>& other);

  enum class State { idle, offered, taken, ended };

  void help();

  SecondCore* outer_;
  std::atomic<State> state_ = State::idle;
  const std::function<void()>* task_ = nullptr;
  std::thread helper_;
};

/// Runs both tasks, which must not throw: at once if a helper is free, and otherwise in turn.
void run_together(const std::function<void()>& one, const std::function<void()>& other);

/// While this lives, the work of the thread that made it stays on that thread.
class OneCore {
 public:
  OneCore();
  OneCore(const OneCore&) = delete;
  OneCore& operator=(const OneCore&) = delete;
  ~OneCore();

  [[nodiscard]] static bool applies();
};

}  // namespace qlsbench
