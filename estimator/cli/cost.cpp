#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "cli/cost_printer.hpp"
#include "cli/file_flags.hpp"
#include "estimate/comparison.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::int64_t whole_flag(const Arguments& arguments, const std::string& name) {
  const std::string text = arguments.text(name).value();
  if (const auto value = parse_whole_number(text)) return *value;
  throw Error(name + ": " + in_quotes(text) + " is not a whole number");
}

ExitStatus run_cost(const Arguments& arguments) {
  const SystemRow row = {.dataset = {},
                         .id = {},
                         .kappa = real_flag(arguments, "--kappa"),
                         .sparsity = whole_flag(arguments, "--sparsity"),
                         .max_norm = real_flag(arguments, "--max-norm"),
                         .x_norm = real_flag(arguments, "--x-norm"),
                         .sum_norm = real_flag(arguments, "--sum-norm")};
  CostPrinter printer(arguments, false);
  for (const double epsilon : chosen_epsilons(arguments)) {
    for (const Encoding& encoding : or_paper(printer.layout().encodings)) {
      RowCosts costs{epsilon, &encoding};
      cost_row(row, printer.layout().solvers, costs);
      printer.add(row, costs);
    }
  }
  printer.finish();
  return ExitStatus::done;
}

}  // namespace

Command cost_command() {
  const auto required = [](const char* name, const char* value, const char* help) {
    return Flag{.name = name, .value = value, .help = help, .required = true};
  };
  return {.name = "cost",
          .summary = "Count each solver's queries from the four parameters of a system.",
          .details = "The norms are those of the system scaled so that A and b have norm 1.",
          .example = "qlsbench cost --kappa 50 --sparsity 4 --max-norm 1 --x-norm 1",
          .flags = with_cost_table_flags(
              {required("--kappa", "K", "Condition number in the 2-norm, at least 1"),
               required("--sparsity", "D", "The most nonzeros in a row or a column"),
               required("--max-norm", "M", "Largest entry of A over its 2-norm, in (0, 1]"),
               required("--x-norm", "X", "Norm of the solution, from 1 to kappa"),
               {"--sum-norm", "S", "For the encoding weighted: sum_norm, as measure prints it"}}),
          .run = run_cost};
}

}  // namespace qlsbench
