#pragma once

#include <algorithm>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <future>
#include <map>
#include <mutex>
#include <vector>

namespace qlsbench {

/// Calls `make(i)` for i below `count` on several threads, and `take` on each result in the order
/// of i, one at a time. After an exception no more work starts; the results before it are still
/// taken, and then it is thrown again.
template <class Make, class Take>
void work_in_order(std::size_t count, int threads, Make make, Take take) {
  // Bounds the results that wait behind a slow task.
  const std::size_t window = 1024 * static_cast<std::size_t>(threads);
  std::mutex mutex;
  std::condition_variable advanced;
  std::map<std::size_t, decltype(make(count))> waiting;
  std::size_t started = 0;
  std::size_t taken = 0;
  std::exception_ptr failure;

  const auto work = [&] {
    std::unique_lock lock(mutex);
    try {
      while (true) {
        advanced.wait(lock, [&] { return failure || started < taken + window; });
        if (failure || started == count) return;
        const std::size_t index = started++;
        lock.unlock();
        auto result = make(index);
        lock.lock();
        waiting.emplace(index, std::move(result));
        while (auto next = waiting.extract(taken)) {
          take(next.mapped());
          ++taken;
        }
        advanced.notify_all();
      }
    } catch (...) {
      if (!lock) lock.lock();
      if (!failure) failure = std::current_exception();
      advanced.notify_all();
    }
  };
  {
    // Each is waited for at the end of the scope, like a std::jthread, which Apple's library lacks.
    std::vector<std::future<void>> others;
    for (std::size_t i = 1; i < std::min<std::size_t>(threads, count); ++i) {
      others.push_back(std::async(std::launch::async, work));
    }
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace qlsbench
