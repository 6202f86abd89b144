#pragma once

#include <functional>

namespace qlsbench {

/// Runs both, `beside` on another thread if one can be had and otherwise afterwards. So neither
/// may wait for the other. An exception from either is thrown once both have ended.
void run_together(const std::function<void()>& here, const std::function<void()>& beside);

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
