#include "cli/commands.hpp"

namespace qlsbench {

std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists) {
  std::vector<Option> options;
  for (const auto& list : lists) options.insert(options.end(), list.begin(), list.end());
  return options;
}

std::vector<Option> shared(std::initializer_list<std::string_view> names) {
  std::vector<Option> options;
  for (const std::string_view name : names) options.push_back(*find_option(name));
  return options;
}

std::vector<Option> one_system_options() {
  return {{"INPUT", "",
           "A matrix file in any usual format, FILE:NAME for one array in it, or a dataset", true},
          {"--id", "ID", "The dataset's row"},
          {"--epsilon", "E", find_option("--epsilon")->help, false, false, Option::Type::real},
          {"--format", "table|json", "How to print it (default: table)", false, false,
           Option::Type::choice}};
}

Inputs inputs_of(const Arguments& arguments) {
  const std::vector<std::string> paths = arguments.all("INPUT");
  return {{paths.begin(), paths.end()}, arguments};
}

void note_caveats(const Arguments& arguments) {
  for (const std::string& caveat : caveats_of(measure_options(arguments))) print_note(caveat);
}

}  // namespace qlsbench

int main(int argc, char** argv) {
  using namespace qlsbench;
  const Command program = {
      .name = "qlsbench",
      .summary = "Count the oracle queries that quantum linear solvers need on a linear system.",
      .details = {},
      .example = "qlsbench assess A.mtx --rhs b.mtx",
      .options = {},
      .run = {}};
  // In the order of --help.
  const std::vector<Command> subcommands = {
      assess_command(), circuit_command(), datasets_command(), run_command(),    estimate_command(),
      cost_command(),   measure_command(), import_command(),   export_command(), check_command(),
      merge_command(),  report_command(),  scaling_command(),  verify_command(), solvers_command(),
  };
  return run_program(program, subcommands, argc, argv);
}
