#include "dataset/check.hpp"

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "dataset/published.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

ExitStatus compare(const std::string& folder, const std::string& name) {
  const auto [published, equal, different] =
      compare_datasets(find_dataset(folder), find_dataset(name), print_error);
  std::string verdict = "equals " + name;
  if (equal < published)
    verdict = fmt::format("equals {} of the {} of {}", format_count(equal),
                          count_of(published, "row"), name);
  if (equal == 0) verdict = "has no row of " + name;
  if (different > 0)
    verdict = fmt::format("differs from {} in {}", name, count_of(different, "row"));
  print_result(printable(folder + ": " + verdict) + '\n');
  return different > 0 || equal == 0 ? ExitStatus::partly_failed : ExitStatus::done;
}

ExitStatus run_check(const Arguments& arguments) {
  const std::string folder = *arguments.text("DIR");
  const CheckSummary summary = check_dataset(find_dataset(folder), terminal_reporter("check"));
  if (summary.faults > 0) {
    print_result(fmt::format("{}: {}\n", printable(folder), count_of(summary.faults, "fault")));
    return ExitStatus::partly_failed;
  }
  print_result(fmt::format("{}: complete, {}; {}\n", printable(folder),
                           count_of(summary.instances, "instance"),
                           summary.measured > 0 ? "all files have the recorded parameters"
                                                : "no matrices are stored, so none was measured"));
  const auto name = arguments.text("--against");
  return name ? compare(folder, *name) : ExitStatus::done;
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Check that a dataset is complete and that its files match its table.",
          .details = "Every stored system is measured again.",
          .example = "qlsbench check results/poisson --against poisson",
          .options = {{"DIR", "", "A dataset or a shard.", true},
                      {"--against", "NAME",
                       "Also compare its rows with those of this published dataset, by id. They "
                       "may differ in their last digits, and DIR may hold only some of them."}},
          .run = run_check};
}

}  // namespace qlsbench
