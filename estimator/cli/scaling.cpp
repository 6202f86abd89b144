#include "estimate/scaling.hpp"

#include "cli/commands.hpp"
#include "report/scaling_report.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

ExitStatus run_scaling(const Arguments& arguments) {
  const Reporter reporter = terminal_reporter("counting");
  const Scaling scaling = find_scaling(inputs_of(arguments), reporter);
  const std::string format = arguments.text("--format").value_or("table");
  if (format == "table") {
    print_result(scaling_text(scaling));
  } else {
    show_status_line("");
    TableWriter writer(std::nullopt, format == "csv" ? TableFormat::csv : TableFormat::json);
    write_scaling_table(scaling, writer);
    writer.finish();
    std::ranges::for_each(scaling_notes(scaling), print_note);
  }
  note_caveats(arguments);
  if (const auto folder = arguments.path("--output")) {
    write_scaling_report(scaling, *folder, reporter);
    print_note("the figure and the tables are in " + folder->string());
  }
  return batch_status(scaling.batch);
}

/// A shared option that has another default here.
Option with_help(std::string_view name, const std::string& help) {
  Option option = *find_option(name);
  option.help = help;
  return option;
}

}  // namespace

Command scaling_command() {
  return {
      .name = "scaling",
      .summary = "Extrapolate the cost along a series of sizes, to where a quantum solver wins.",
      .details =
          "Fits the parameters of the three largest sizes, and puts them into the solvers' "
          "formulas. In queries, the classical cost is that of reading A. With --unit toffolis, "
          "both sides are in seconds. The verdict is already, extrapolated, never, or unclear "
          "if there are under four sizes or the fit cannot be trusted.",
      .example = "qlsbench scaling poisson --along refinements --where degree=1,problem=constant",
      .options = joined(
          {{{"INPUT", "",
             "A dataset, a matrix file, a folder of them, or a CSV of parameters with n and nnz",
             true, true}},
           shared({"--along", "--where"}),
           {{"--epsilon", "E", find_option("--epsilon")->help, false, false, Option::Type::real},
            with_help("--solvers", "Take the cheapest of these (default: all comparable solvers)"),
            with_help("--encoding",
                      "The block encoding: sparse (the default), paper, weighted, ideal, or your "
                      "own alpha")},
           shared({"--unit", "--max-qubits", "--readout", "--toffoli-time", "--classical-time"}),
           {with_help("--format", "How to print it (default: table, which is in sentences)"),
            {"--output", "DIR", "Also draw each series, and write the figure and tables there"}},
           system_options()}),
      .run = run_scaling};
}

}  // namespace qlsbench
