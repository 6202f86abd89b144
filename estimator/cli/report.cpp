#include "report/report.hpp"

#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"
#include "text/output_file.hpp"

namespace qlsbench {
namespace {

std::string write_with_progress(ReportRequest request, const std::filesystem::path& folder) {
  ProgressBar bar("reporting");
  request.progress = [&](double done) { bar.update(done); };
  return write_report(request, folder, print_warning);
}

ExitStatus run_report(const Arguments& arguments) {
  ReportRequest request = {.datasets = {},
                           .epsilons = chosen_epsilons(arguments),
                           .solvers = chosen_solvers(arguments),
                           .beside_paper = arguments.has("--beside-paper")};
  std::size_t failures = 0;
  for (const std::string& folder : arguments.all("DIR")) {
    try {
      request.datasets.push_back(open_dataset(folder));
    } catch (const Error& error) {
      print_error(error.what());
      ++failures;
    }
  }
  if (request.datasets.empty()) return ExitStatus::failed;

  const std::filesystem::path folder = arguments.path("--output").value();
  OutputFile out = OutputFile::standard_output();
  out.write(write_with_progress(request, folder));
  out.commit();
  print_note("the report is " + (folder / "index.html").string());
  return batch_status(request.datasets.size(), failures);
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
