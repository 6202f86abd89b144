#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "cli/file_flags.hpp"
#include "estimate/tables.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

using emulate::Verdict;

emulate::Limits chosen_limits(const Arguments& arguments) {
  const auto text = arguments.text("--max-work");
  if (!text) return {};
  const double work = parse_real(*text).value_or(0);
  if (!(work > 0)) throw Error("--max-work: " + in_quotes(*text) + " is not a positive number");
  return {.work = work};
}

ExitStatus run_verify(const Arguments& arguments) {
  const VerifyRequest request = {
      .input = chosen_inputs(arguments, "INPUT"),
      .ids = arguments.list("--id"),
      .solvers = arguments.has("--solvers") ? chosen_solvers(arguments) : select_solvers({"all"}),
      .epsilons = chosen_epsilons(arguments),
      .encodings = chosen_encodings(arguments),
      .limits = chosen_limits(arguments)};
  OutputFile out = OutputFile::standard_output();
  TableWriter table(out, parse_table_format(arguments.text("--format").value_or("table")),
                    check_columns(request));
  auto [verdicts, bad_systems, past_work_limit] = verify_inputs(
      request, [&](std::span<const Cell> row) { table.add_row(row); }, terminal_reporter("verify"));
  if (verdicts.empty() && bad_systems > 0) return ExitStatus::failed;
  table.finish();
  out.commit();
  note_scaling(request.input);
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
      .flags = with_matrix_flags(
          {{.name = "INPUT",
            .value = "",
            .help = "A matrix file, a folder of them, or a dataset",
            .required = true},
           {.name = "--id",
            .value = "ID[,ID..]",
            .help = "Only these rows of a dataset",
            .many = true},
           {.name = "--solvers",
            .value = "NAME[,NAME..]",
            .help = "Solvers to check (default: all)",
            .many = true},
           epsilon_flag(),
           encoding_flag(),
           {"--max-work", "W",
            fmt::format("Most operations for one check, at about 1e9 a second (default: {:g})",
                        emulate::Limits().work)},
           {"--format", "table|csv|json", "How to print the table (default: table)"}}),
      .run = run_verify};
}

}  // namespace qlsbench
