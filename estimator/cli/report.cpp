#include "report/report.hpp"

#include "cli/commands.hpp"

namespace qlsbench {
namespace {

ExitStatus run_report(const Arguments& arguments) {
  const std::filesystem::path folder = arguments.path("--output").value();
  const ReportOutcome outcome = write_report(inputs_of(arguments), count_request(arguments), folder,
                                             terminal_reporter("reporting"));
  print_result(outcome.answer);
  print_note("the report is " + (folder / "index.html").string());
  return batch_status(outcome.batch);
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
      .options = joined(
          {{{"INPUT", "", "A dataset, a matrix file, a folder of them, or a CSV of parameters",
             true, true},
            {"--output", "OUT", "The report's folder", true}},
           options_of(OptionGroup::counting),
           shared({"--beside-paper"}),
           shared({"--where"}),
           system_options()}),
      .run = run_report};
}

}  // namespace qlsbench
