#include "cli/commands.hpp"
#include "estimate/tables.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

ExitStatus run_solvers(const Arguments& arguments) {
  TableWriter writer(arguments);
  if (writer.format() == TableFormat::table) {
    print_result(describe_solvers());
  } else {
    write_solver_table(writer);
    writer.finish();
  }
  return ExitStatus::done;
}

}  // namespace

Command solvers_command() {
  return {.name = "solvers",
          .summary = "List the solvers: their sources, what is counted, and where it is valid.",
          .details = {},
          .example = "qlsbench solvers --format csv",
          .options = options_of(OptionGroup::table),
          .run = run_solvers};
}

}  // namespace qlsbench
