#include "core/job.hpp"

#include <unistd.h>

#include <atomic>
#include <chrono>
#include <future>
#include <thread>
#include <utility>
#include <vector>

#include "os/interruption.hpp"

namespace qlsbench::python {
namespace {

namespace nb = nanobind;

struct Job {
  std::atomic<bool> stop = false;
  std::vector<std::string> warnings;
  std::vector<std::string> remarks;
  std::promise<void> done;
};

/// With the process that runs each, as a forked child has none of their threads. Guarded by the
/// GIL.
std::vector<std::pair<pid_t, std::future<void>>> stopped_jobs;

/// Not an `Error`, so that no batch goes on after it.
struct InputFailed {
  std::string message;
};

void work_on(Job& job, std::function<void(const Reporter&)>& work) try {
  const Interruptible scope(job.stop);
  const Warn warn = [&](const std::string& message) { job.warnings.push_back(message); };
  try {
    // What the work owns, such as the lock on a folder, must be gone before the caller goes on.
    std::exchange(
        work, {})({.note = warn,
                   .warning = warn,
                   .error = [](const std::string& message) { throw InputFailed{message}; },
                   .progress = [](double /*fraction*/) { stop_if_interrupted(); },
                   .remark = [&](const std::string& message) { job.remarks.push_back(message); }});
  } catch (const InputFailed& failure) {
    throw Error(failure.message);
  }
  job.done.set_value();
} catch (...) {
  job.done.set_exception(std::current_exception());
}

}  // namespace

void run_job(std::function<void(const Reporter&)> work) {
  const auto job = std::make_shared<Job>();
  std::future<void> done = job->done.get_future();
  std::thread([job, work = std::move(work)]() mutable { work_on(*job, work); }).detach();
  const auto is_done = [&] {
    const nb::gil_scoped_release unlocked;
    return done.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
  };
  while (!is_done()) {
    if (PyErr_CheckSignals() == 0) continue;
    job->stop = true;
    stopped_jobs.emplace_back(::getpid(), std::move(done));
    throw nb::python_error();
  }
  const nb::module_ messages = nb::module_::import_("qlsbench._messages");
  for (const std::string& text : job->remarks)
    messages.attr("remark")(nb::bytes(text.data(), text.size()));
  for (const std::string& text : job->warnings)
    messages.attr("warn")(nb::bytes(text.data(), text.size()));
  done.get();
}

void wait_for_stopped_jobs() {
  for (const auto& [process, job] : stopped_jobs) {
    if (process == ::getpid()) job.wait();
  }
}

}  // namespace qlsbench::python
