#include "os/second_core.hpp"

#include <chrono>
#include <system_error>
#include <utility>

namespace qlsbench {
namespace {

thread_local SecondCore* second_core = nullptr;
thread_local int one_core_requests = 0;

/// Waking a sleeping thread takes a good part of this.
constexpr std::chrono::microseconds time_awake{300};

}  // namespace

SecondCore::SecondCore() : outer_(std::exchange(second_core, this)) {}

SecondCore::~SecondCore() {
  second_core = outer_;
  if (!helper_.joinable()) return;
  state_ = State::ended;
  state_.notify_one();
  helper_.join();
}

void SecondCore::help() {
  using Clock = std::chrono::steady_clock;
  for (Clock::time_point last_task = Clock::now(); state_ != State::ended;) {
    if (State offered = State::offered; state_.compare_exchange_strong(offered, State::taken)) {
      (*task_)();
      state_ = State::idle;
      last_task = Clock::now();
    } else if (Clock::now() - last_task < time_awake) {
      std::this_thread::yield();
    } else {
      state_.wait(State::idle);
      last_task = Clock::now();
    }
  }
}

void run_together(const std::function<void()>& one, const std::function<void()>& other) {
  using State = SecondCore::State;
  SecondCore* const core = OneCore::applies() ? nullptr : second_core;
  if (core == nullptr) {
    one();
    return other();
  }
  try {
    if (!core->helper_.joinable()) core->helper_ = std::thread(&SecondCore::help, core);
  } catch (const std::system_error&) {
    // The offer will come back.
  }
  core->task_ = &other;
  core->state_ = State::offered;
  core->state_.notify_one();
  one();
  // On a busy machine the helper may not have had a turn, and then nobody waits for it.
  if (State offered = State::offered; core->state_.compare_exchange_strong(offered, State::idle)) {
    return other();
  }
  while (core->state_ != State::idle) std::this_thread::yield();
}

OneCore::OneCore() {
  ++one_core_requests;
}

OneCore::~OneCore() {
  --one_core_requests;
}

bool OneCore::applies() {
  return one_core_requests > 0;
}

}  // namespace qlsbench
