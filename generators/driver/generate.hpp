#pragma once

#include <functional>
#include <string>

#include "driver/request.hpp"

namespace qlsbench {

/// How a run speaks to the user. Messages may come from any thread.
struct Reporter {
  Warn note;
  Warn warning;
  Warn error;
  /// Called with the fraction of the work that is done, first before any task of this run.
  std::function<void(double)> progress;
};

struct Outcome {
  Manifest manifest;
  std::size_t tasks = 0;
};

/// Makes or finishes the dataset. Throws `Error` before any work if it cannot fit on the disk.
Outcome generate(const Family& family, const Request& request, const Reporter& reporter);

/// The count and the disk space, as a sentence. Throws `Error` if the folder would be refused.
std::string dry_run(const Family& family, const Request& request, const Warn& warn);

}  // namespace qlsbench
