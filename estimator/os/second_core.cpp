#include "os/second_core.hpp"

#include <future>

namespace qlsbench {
namespace {

thread_local int one_core_requests = 0;

}  // namespace

void run_together(const std::function<void()>& here, const std::function<void()>& beside) {
  // Given both policies, `async` defers only if no thread can be started.
  const std::launch policy =
      OneCore::applies() ? std::launch::deferred : std::launch::async | std::launch::deferred;
  std::future<void> other = std::async(policy, std::cref(beside));
  here();
  other.get();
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
