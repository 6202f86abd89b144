#pragma once

#include <functional>
#include <stdexcept>
#include <string>

namespace qlsbench {

/// Bad input or a failed operation. The message is written for the user; about a file, it reads
/// "FILE:LINE: cause".
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Receives what the user should know but that does not stop the work. The library never prints.
using Warn = std::function<void(const std::string& message)>;

/// The `Warn` that drops every message.
inline void ignore_warning(const std::string& /*message*/) {}

}  // namespace qlsbench
