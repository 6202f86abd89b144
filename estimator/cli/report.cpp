#include "report/report.hpp"

#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "cli/file_flags.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_report(const Arguments& arguments) {
  ReportRequest request = {.datasets = {},
                           .epsilons = chosen_epsilons(arguments),
                           .solvers = chosen_solvers(arguments),
                           .beside_paper = arguments.has("--beside-paper"),
                           .encodings = chosen_encodings(arguments)};
  const Reporter reporter = terminal_reporter("reporting");
  Batch batch = add_inputs(request, chosen_inputs(arguments, "INPUT"), reporter);
  if (batch.succeeded == 0) return ExitStatus::failed;

  const std::filesystem::path folder = arguments.path("--output").value();
  const ReportOutcome outcome = write_report(request, folder, reporter);
  print_result(outcome.answer);
  print_note("the report is " + (folder / "index.html").string());
  batch.failed += outcome.failures;
  return batch_status(batch);
}

}  // namespace

Command report_command() {
  return {
      .name = "report",
      .summary = "Write a page that compares the solvers, with figures for a paper.",
      .details =
          "OUT/index.html opens offline. Each figure is also written as SVG, PDF and PNG, with the "
          "CSV behind it; drawing needs gnuplot. Figures are at the first epsilon. An earlier "
          "report in OUT is replaced, and no other file is touched.",
      .example = "qlsbench report random poisson --solvers all -o report",
      .flags = with_matrix_flags(
          {{.name = "INPUT",
            .value = "",
            .help = "A dataset, a matrix file, or a folder of them",
            .required = true,
            .many = true},
           {.name = "--output", .value = "OUT", .help = "The report's folder", .required = true},
           epsilon_flag(),
           solvers_flag(),
           encoding_flag(),
           {"--beside-paper", "", "Set our ranges beside those that the paper states"}}),
      .run = run_report};
}

}  // namespace qlsbench
