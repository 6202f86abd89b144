#include "cli/commands.hpp"
#include "estimate/tables.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

ExitStatus run_measure(const Arguments& arguments) {
  TableWriter writer(arguments);
  const Batch batch =
      write_measure_table(inputs_of(arguments), writer, terminal_reporter("measure"));
  show_status_line("");
  if (batch.succeeded == 0) return ExitStatus::failed;
  writer.finish();
  note_caveats(arguments);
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
          .options = joined({{{"INPUT", "",
                               "A matrix file in any usual format, FILE:NAME for one array in it, "
                               "a folder, or a dataset",
                               true, true}},
                             options_of(OptionGroup::table),
                             shared({"--where"}),
                             system_options()}),
          .run = run_measure};
}

}  // namespace qlsbench
