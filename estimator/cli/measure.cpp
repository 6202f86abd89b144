#include "cli/commands.hpp"
#include "cli/file_flags.hpp"
#include "dataset/instance_table.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_measure(const Arguments& arguments) {
  const TableFormat format = parse_table_format(arguments.text("--format").value_or("table"));
  OutputFile out = open_output(arguments);
  const auto [instances, batch] =
      measure_inputs(chosen_inputs(arguments, "MATRIX"), terminal_reporter("measure"));
  show_status_line("");
  if (instances.empty()) return ExitStatus::failed;

  TableWriter table(out, format, instance_columns({"rhs"}));
  for (const Instance& instance : instances) table.add_row(instance_cells(instance));
  table.finish();
  out.commit();
  return batch_status(batch);
}

}  // namespace

Command measure_command() {
  return {.name = "measure",
          .summary = "Measure the parameters of your own linear systems.",
          .details =
              "Prints the columns of instances.csv, and where b came from. In a folder, X.mtx is "
              "paired with X_b.mtx or X_rhs1.mtx. Without a right-hand side, b is all ones.",
          .example = "qlsbench measure A.mtx --rhs b.mtx --format csv",
          .flags = {{.name = "MATRIX",
                     .value = {},
                     .help = "A Matrix Market file, a SuiteSparse NAME.tar.gz, or a folder of them",
                     .required = true,
                     .many = true},
                    {.name = "--rhs", .value = "FILE", .help = "The right-hand side b"},
                    {.name = "--format", .value = "FORMAT", .help = "table, csv or json"},
                    {.name = "--output", .value = "FILE", .help = "Write the table to this file"}},
          .run = run_measure};
}

}  // namespace qlsbench
