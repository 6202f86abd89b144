#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "cli/cost_printer.hpp"
#include "cli/file_flags.hpp"
#include "estimate/count.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"

namespace qlsbench {
namespace {

ExitStatus run_estimate(const Arguments& arguments) {
  const EstimateRequest request = {.inputs = chosen_inputs(arguments, "INPUT"),
                                   .solvers = chosen_solvers(arguments),
                                   .epsilons = chosen_epsilons(arguments),
                                   .encodings = chosen_encodings(arguments),
                                   .tables_choose_epsilon = !arguments.has("--epsilon")};
  std::optional<CostPrinter> printer;
  const Batch batch = estimate_inputs(
      request,
      {.begin = [&](bool names_rhs) { printer.emplace(arguments, names_rhs); },
       .add = [&](const SystemRow& row, const RowCosts& costs) { printer->add(row, costs); }},
      terminal_reporter("estimating"));
  if (batch_status(batch) == ExitStatus::failed) return ExitStatus::failed;
  printer->finish();
  note_scaling(request.inputs);
  if (printer->shows_one_system()) {
    print_note("For the cheapest count on one system, use 'qlsbench assess'.");
  }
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
          .flags = with_cost_table_flags(with_matrix_flags(
              {{.name = "INPUT",
                .value = "",
                .help = "A dataset, a matrix file, a folder of them, or a CSV of parameters",
                .required = true,
                .many = true}})),
          .run = run_estimate};
}

}  // namespace qlsbench
