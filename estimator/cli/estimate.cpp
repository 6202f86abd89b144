#include <fmt/core.h>

#include <algorithm>

#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "cli/cost_printer.hpp"
#include "dataset/instance_table.hpp"
#include "dataset/manifest.hpp"
#include "report/comparison.hpp"
#include "report/row_source.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"
#include "text/numbers.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

namespace {

/// A table in which every row is wrong needs no message for each.
constexpr std::size_t max_bad_rows_shown = 20;

struct Outcome {
  std::size_t rows = 0;
  std::size_t bad_rows = 0;
  std::size_t bad_inputs = 0;

  void fail_row(const std::string& message) {
    if (++bad_rows <= max_bad_rows_shown) print_error(message);
  }
  void fail_input(const std::string& message) {
    ++bad_inputs;
    print_error(message);
  }
};

std::vector<RowSource> chosen_sources(const Arguments& arguments, Outcome& outcome) {
  const auto rhs = arguments.path("--rhs");
  std::vector<RowSource> sources;
  for (const std::string& input : arguments.all("INPUT")) {
    try {
      const auto found = find_sources(input, rhs, print_warning);
      sources.insert(sources.end(), found.begin(), found.end());
    } catch (const Error& error) {
      outcome.fail_input(error.what());
    }
  }
  for (const RowSource& source : sources) {
    if (rhs && source.kind != RowSource::Kind::matrix) {
      throw Error(source.path.string() + ": --rhs goes only with matrices, and this is not one");
    }
  }
  tell_apart(sources);
  return sources;
}

void refuse_input_as_output(const Arguments& arguments, const std::vector<RowSource>& sources) {
  const auto output = arguments.path("--output");
  if (!output) return;
  std::vector<fs::path> read = {arguments.path("--rhs").value_or("")};
  for (const fs::path input : arguments.all("INPUT")) {
    read.insert(read.end(), {input, input / instance_table_file, input / manifest_file});
  }
  for (const RowSource& source : sources) {
    read.insert(read.end(), {source.path, source.rhs.value_or("")});
  }
  for (const fs::path& file : read) {
    std::error_code missing;
    if (fs::equivalent(file, *output, missing)) {
      throw Error(output->string() + ": this is one of the inputs; choose another --output");
    }
  }
}

void estimate_sources(const std::vector<RowSource>& sources, const Arguments& arguments,
                      CostPrinter& printer, Outcome& outcome) {
  const std::vector<double> epsilons = chosen_epsilons(arguments);
  ProgressBar bar("estimating");
  double sources_done = 0;
  std::vector<Cost> costs;
  bool printing = false;

  RowVisitor visit = {.row = {}, .warn = print_warning};
  visit.bad_row = [&](const std::string& message) { outcome.fail_row(message); };
  visit.progress = [&](double fraction) {
    bar.update((sources_done + fraction) / static_cast<double>(sources.size()));
  };
  visit.row = [&](const SystemRow& row) {
    for (const double epsilon : row.epsilon ? std::span(&*row.epsilon, 1) : std::span(epsilons)) {
      try {
        cost_row(row, epsilon, printer.solvers(), costs);
      } catch (const Error& error) {
        return outcome.fail_row(error.what());
      }
      printing = true;
      printer.add(row, epsilon, costs);
      printing = false;
      ++outcome.rows;
    }
  };

  for (const RowSource& source : sources) {
    visit.progress(0);
    try {
      read_rows(source, !arguments.has("--epsilon"), visit);
    } catch (const Error& error) {
      if (printing) throw;  // a full disk is no fault of this input, and ends the batch
      outcome.fail_input(error.what());
    }
    ++sources_done;
  }
}

ExitStatus run_estimate(const Arguments& arguments) {
  Outcome outcome;
  const std::vector<RowSource> sources = chosen_sources(arguments, outcome);
  refuse_input_as_output(arguments, sources);
  CostPrinter printer(arguments, std::any_of(sources.begin(), sources.end(),
                                             [](const auto& source) { return source.names_rhs; }));
  estimate_sources(sources, arguments, printer, outcome);

  const std::size_t failures = outcome.bad_rows + outcome.bad_inputs;
  if (outcome.bad_rows > max_bad_rows_shown) {
    print_error(fmt::format("{} left out in all; only the first {} are shown",
                            count_of(outcome.bad_rows, "bad row"), max_bad_rows_shown));
  }
  if (outcome.rows == 0 && failures > 0) return ExitStatus::failed;
  printer.finish();
  return failures > 0 ? ExitStatus::partly_failed : ExitStatus::done;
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
