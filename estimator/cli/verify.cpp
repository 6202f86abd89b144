#include <fmt/format.h>

#include "cli/commands.hpp"
#include "estimate/tables.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

using emulate::Verdict;

ExitStatus run_verify(const Arguments& arguments) {
  TableWriter writer(arguments);
  auto [verdicts, bad_systems, past_work_limit] =
      write_verify_table(inputs_of(arguments), writer, terminal_reporter("verify"));
  if (verdicts.empty() && bad_systems > 0) return ExitStatus::failed;
  writer.finish();
  note_caveats(arguments);
  print_note(fmt::format("{} passed, {} failed, {} skipped", format_count(verdicts[Verdict::pass]),
                         format_count(verdicts[Verdict::fail]),
                         format_count(verdicts[Verdict::skipped])));
  if (past_work_limit) {
    print_note(
        "For the checks past the limit, loosen --epsilon (hhl needs about 0.01) or raise "
        "--max-work.");
  }
  return verdicts[Verdict::fail] + bad_systems > 0 ? ExitStatus::partly_failed : ExitStatus::done;
}

}  // namespace

Command verify_command() {
  return {
      .name = "verify",
      .summary = "Check by classical emulation that the counted circuits would solve a system.",
      .details =
          "Applies the approximation whose cost each solver counts, and compares the result with "
          "the solution. Work past the limit is skipped, with its estimate. The exit status is 1 "
          "if a check fails.",
      .example = "qlsbench verify A.mtx --rhs b.mtx --epsilon 1e-2,1e-8",
      .options =
          joined({{{"INPUT", "", "A matrix file, a folder of them, or a dataset", true, true},
                   {"--solvers", "NAME[,NAME..]", "Solvers to check (default: all)", false, true}},
                  shared({"--id", "--epsilon", "--encoding", "--max-work"}),
                  options_of(OptionGroup::table),
                  shared({"--where"}),
                  system_options()}),
      .run = run_verify};
}

}  // namespace qlsbench
