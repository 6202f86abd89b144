#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>

namespace qlsbench {

struct IsolationLimits {
  double bytes;    ///< of memory, beyond what we hold already
  double seconds;  ///< of processor time
};

using Send = std::function<void(std::string_view bytes)>;
/// Fills the buffer with the next bytes, perhaps partly, and returns how many: 0 at the end.
using Receive = std::function<std::size_t(std::span<char> buffer)>;

/// Runs `work` in a silent copy of this process, for a library that bad input can crash or exhaust.
/// Gives what it sent, or nothing if it threw, crashed or passed a limit.
std::optional<Receive> run_isolated(const std::function<void(const Send&)>& work,
                                    IsolationLimits limits);

}  // namespace qlsbench
