#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "cli/cost_printer.hpp"
#include "cli/file_flags.hpp"
#include "estimate/estimate_inputs.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_estimate(const Arguments& arguments) {
  std::optional<CostPrinter> printer;
  const Batch batch =
      estimate_inputs({.inputs = chosen_inputs(arguments, "INPUT"),
                       .solvers = chosen_solvers(arguments),
                       .epsilons = chosen_epsilons(arguments),
                       .tables_choose_epsilon = !arguments.has("--epsilon")},
                      {.begin = [&](bool names_rhs) { printer.emplace(arguments, names_rhs); },
                       .add = [&](const auto&... row) { printer->add(row...); }},
                      terminal_reporter("estimating"));
  if (batch_status(batch) != ExitStatus::failed) printer->finish();
  return batch_status(batch);
}

}  // namespace

Command estimate_command() {
  return {.name = "estimate",
          .summary = "Count each solver's queries on datasets, matrices or tables of parameters.",
          .details =
              "The table has a row for each system and epsilon, a column for each solver, and the "
              "cheapest as best. A system that is not ok keeps its row, without costs. On a "
              "terminal, a long table is summarised.",
          .example = "qlsbench estimate A.mtx --rhs b.mtx --solvers all -o costs.csv",
          .flags = with_cost_table_flags(
              {{.name = "INPUT",
                .value = "",
                .help = "A dataset, a matrix file, a folder of them, or a CSV of parameters",
                .required = true,
                .many = true},
               {"--rhs", "FILE", "b for the matrices (default: X_b.mtx in a folder, else ones)"}}),
          .run = run_estimate};
}

}  // namespace qlsbench
