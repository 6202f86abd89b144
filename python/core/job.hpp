#pragma once

#include <nanobind/nanobind.h>

#include <functional>
#include <memory>

#include "dataset/reporter.hpp"

namespace qlsbench::python {

/// Runs `work` on a thread of its own, without the GIL, and then passes on its warnings. An error
/// that it reports is thrown. On Ctrl-C this throws at once and the work is told to stop; as that
/// may outlive the call, it must own all that it uses.
void run_job(std::function<void(const Reporter&)> work);

/// The same, for work that returns something.
template <class Work>
auto run(Work work) {
  using Result = decltype(work(std::declval<const Reporter&>()));
  const auto result = std::make_shared<std::unique_ptr<Result>>();
  run_job([result, work = std::move(work)](const Reporter& reporter) {
    result->reset(new Result(work(reporter)));  // NOLINT(modernize-make-unique): this moves nothing
  });
  return std::move(*result);
}

/// Waits for jobs that were told to stop, which must not run on while the process ends.
void wait_for_stopped_jobs();

}  // namespace qlsbench::python
