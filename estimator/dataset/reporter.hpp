#pragma once

#include <functional>

#include "qlsbench/error.hpp"

namespace qlsbench {

/// How a long job speaks to the user. Messages may come from any thread.
struct Reporter {
  Warn note;
  Warn warning;
  Warn error;  ///< an input failed, and the job goes on
  /// Called with the fraction that is done; the first call tells what an earlier run had done.
  std::function<void(double)> progress;
};

}  // namespace qlsbench
