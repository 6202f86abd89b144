#include "cli/commands.hpp"
#include "cli/file_flags.hpp"
#include "estimate/measure_inputs.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_measure(const Arguments& arguments) {
  const TableFormat format = parse_table_format(arguments.text("--format").value_or("table"));
  OutputFile out = open_output(arguments);
  const Inputs inputs = chosen_inputs(arguments, "MATRIX");
  const auto [rows, batch] = measure_inputs(inputs, terminal_reporter("measure"));
  show_status_line("");
  if (rows.empty()) return ExitStatus::failed;

  TableWriter table(out, format, measured_columns(inputs.measuring.cutoff.has_value()));
  for (const MeasuredRow& row : rows) table.add_row(row.cells());
  table.finish();
  out.commit();
  note_scaling(inputs);
  return batch_status(batch);
}

}  // namespace

Command measure_command() {
  return {
      .name = "measure",
      .summary = "Measure the parameters of your own linear systems.",
      .details =
          "Prints the columns of instances.csv, and where b came from. In a folder, X.mtx is "
          "paired with X_b.mtx or X_rhs1.mtx. Without a right-hand side, b is all ones.",
      .example = "qlsbench measure A.mtx --rhs b.mtx --format csv",
      .flags = with_matrix_flags(
          {{.name = "MATRIX",
            .value = {},
            .help = "A matrix file in any usual format, FILE:NAME for one array in it, or a folder",
            .required = true,
            .many = true},
           {.name = "--format", .value = "FORMAT", .help = "table, csv or json"},
           {.name = "--output", .value = "FILE", .help = "Write the table to this file"}}),
      .run = run_measure};
}

}  // namespace qlsbench
