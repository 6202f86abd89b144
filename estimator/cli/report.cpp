#include "report/report.hpp"

#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_report(const Arguments& arguments) {
  ReportRequest request = {.datasets = {},
                           .epsilons = chosen_epsilons(arguments),
                           .solvers = chosen_solvers(arguments),
                           .beside_paper = arguments.has("--beside-paper")};
  const Reporter reporter = terminal_reporter("reporting");
  Batch batch;
  for (const std::string& folder : arguments.all("DIR")) {
    batch.attempt(reporter, [&] { request.datasets.push_back(open_dataset(folder)); });
  }
  if (request.datasets.empty()) return ExitStatus::failed;

  const std::filesystem::path folder = arguments.path("--output").value();
  print_result(write_report(request, folder, reporter));
  print_note("the report is " + (folder / "index.html").string());
  return batch_status({request.datasets.size(), batch.failed});
}

}  // namespace

Command report_command() {
  return {
      .name = "report",
      .summary = "Write a page that compares the solvers on datasets, with figures for a paper.",
      .details =
          "OUT/index.html opens offline. Each figure is also written as SVG, PDF and PNG, with the "
          "CSV behind it; drawing needs gnuplot. Figures are at the first epsilon. An earlier "
          "report in OUT is replaced, and no other file is touched.",
      .example = "qlsbench report random poisson --solvers all -o report",
      .flags =
          {{.name = "DIR", .value = "", .help = "A dataset", .required = true, .many = true},
           {.name = "--output", .value = "OUT", .help = "The report's folder", .required = true},
           epsilon_flag(),
           solvers_flag(),
           {"--beside-paper", "", "Set our ranges beside those that the paper states"}},
      .run = run_report};
}

}  // namespace qlsbench
