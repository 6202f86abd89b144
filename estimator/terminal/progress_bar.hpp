#pragma once

#include <string>

#include "dataset/reporter.hpp"

namespace qlsbench {

/// Prints a job's messages and, if standard error is a terminal, a bar with the time left.
/// Progress may come from one thread at a time.
Reporter terminal_reporter(const std::string& label);

}  // namespace qlsbench
