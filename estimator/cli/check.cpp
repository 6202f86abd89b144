#include "dataset/check.hpp"

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

ExitStatus run_check(const Arguments& arguments) {
  const std::string folder = *arguments.text("DIR");
  const CheckSummary summary = check_dataset(folder, terminal_reporter("check"));
  if (summary.faults > 0) {
    print_result(fmt::format("{}: {}\n", printable(folder), count_of(summary.faults, "fault")));
    return ExitStatus::partly_failed;
  }
  print_result(fmt::format("{}: complete, {}; {}\n", printable(folder),
                           count_of(summary.instances, "instance"),
                           summary.measured > 0 ? "all files have the recorded parameters"
                                                : "no matrices are stored, so none was measured"));
  return ExitStatus::done;
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Check that a dataset is complete and that its files match its table.",
          .details = "Every stored system is measured again.",
          .example = "qlsbench check results/poisson",
          .options = {{"DIR", "", "A dataset or a shard.", true}},
          .run = run_check};
}

}  // namespace qlsbench
