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
  Warn begin = ignore_warning;  ///< names the step whose progress follows
  /// Tells what was done to an input, such as how a file was read. Python logs it, and does not
  /// warn.
  Warn remark = ignore_warning;
};

/// How the inputs of a job fared.
struct Batch {
  std::size_t succeeded = 0;
  std::size_t failed = 0;

  /// Runs `step`, and counts and reports an `Error` from it.
  template <class Step>
  void attempt(const Reporter& reporter, const Step& step) try {
    step();
  } catch (const Error& error) {
    reporter.error(error.what());
    ++failed;
  }
};

}  // namespace qlsbench
