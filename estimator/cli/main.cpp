#include "cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace qlsbench;
  const Command program = {
      .name = "qlsbench",
      .summary = "Count the oracle queries that quantum linear solvers need on a linear system.",
      .details = {},
      .example = "qlsbench assess A.mtx --rhs b.mtx",
      .flags = {},
      .run = {}};
  // In the order of --help.
  const std::vector<Command> subcommands = {
      assess_command(),  run_command(),    estimate_command(), cost_command(),
      measure_command(), import_command(), export_command(),   check_command(),
      merge_command(),   report_command(), verify_command(),   solvers_command(),
  };
  return run_program(program, subcommands, argc, argv);
}
