#include "cli/commands.hpp"
#include "estimate/tables.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

ExitStatus run_datasets(const Arguments& arguments) {
  TableWriter writer(arguments);
  write_dataset_table(writer, writer.format() != TableFormat::table);
  writer.finish();
  return ExitStatus::done;
}

}  // namespace

Command datasets_command() {
  return {.name = "datasets",
          .summary = "List the published datasets, which open by name.",
          .details =
              "Counting queries needs nothing more. The column 'needs' says what you need to get a "
              "dataset's matrices. CSV and JSON also give each dataset's folder.",
          .example = "qlsbench datasets",
          .options = options_of(OptionGroup::table),
          .run = run_datasets};
}

}  // namespace qlsbench
