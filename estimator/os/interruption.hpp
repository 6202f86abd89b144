#pragma once

#include <atomic>

namespace qlsbench {

/// Thrown through a job that was asked to stop. It is no `Error`, so that no batch goes on.
struct Interrupted {};

/// While it lives, setting `flag` from any thread asks this thread's work to stop.
class Interruptible {
 public:
  explicit Interruptible(const std::atomic<bool>& flag) { current = &flag; }
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;
  ~Interruptible() { current = nullptr; }

  static inline thread_local const std::atomic<bool>* current = nullptr;
};

/// For long loops.
inline void stop_if_interrupted() {
  if (Interruptible::current != nullptr && *Interruptible::current) throw Interrupted();
}

}  // namespace qlsbench
