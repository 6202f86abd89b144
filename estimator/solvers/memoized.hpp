#pragma once

#include <optional>
#include <tuple>
#include <utility>

namespace qlsbench::solvers {

/// `function(arguments...)` for a pure `function`, not computed again if this thread's last call
/// had the same arguments. Consecutive rows of a dataset often share κ and d.
template <auto function, class... Arguments>
auto remembered(Arguments... arguments) {
  using Call = std::pair<std::tuple<Arguments...>, decltype(function(arguments...))>;
  thread_local std::optional<Call> last;
  if (!last || last->first != std::tuple(arguments...)) {
    last = Call({arguments...}, function(arguments...));
  }
  return last->second;
}

}  // namespace qlsbench::solvers
