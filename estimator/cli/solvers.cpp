#include "cli/commands.hpp"
#include "estimate/solver_list.hpp"

namespace qlsbench {
namespace {

ExitStatus run_solvers(const Arguments& arguments) {
  const TableFormat format = parse_table_format(arguments.text("--format").value_or("table"));
  OutputFile out = OutputFile::standard_output();
  if (format == TableFormat::table) {
    out.write(describe_solvers());
  } else {
    TableWriter table(out, format, solver_columns);
    list_solvers([&](std::span<const Cell> row) { table.add_row(row); });
    table.finish();
  }
  out.commit();
  return ExitStatus::done;
}

}  // namespace

Command solvers_command() {
  return {.name = "solvers",
          .summary = "List the solvers: their sources, what is counted, and where it is valid.",
          .details = {},
          .example = "qlsbench solvers --format csv",
          .flags = {{"--format", "table|csv|json", "How to print the list (default: table)"}},
          .run = run_solvers};
}

}  // namespace qlsbench
