#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cli/commands.hpp"
#include "solvers/solver.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

struct KindWords {
  std::string_view name;
  std::string_view meaning;
};

KindWords words_for(CountKind kind) {
  if (kind == CountKind::expectation) return {"expectation", "an expectation under Lemma 2"};
  if (kind == CountKind::upper_bound) return {"upper_bound", "an upper bound on an expectation"};
  return {"not_comparable", "not comparable with the others, and never best"};
}

bool is_default(const Solver& solver) {
  const SolverList defaults = default_solvers();
  return std::find(defaults.begin(), defaults.end(), &solver) != defaults.end();
}

/// A paragraph each, since the sentences would make a table too wide to read.
void write_for_people(OutputFile& out) {
  for (const Solver& solver : all_solvers()) {
    out.write(fmt::format("{}{}\n", solver.name, is_default(solver) ? " (default)" : ""));
    const auto line = [&](std::string_view label, std::string_view text) {
      out.write(fmt::format("  {:8}{}\n", label, text));
    };
    line("source", solver.source);
    line("kind", words_for(solver.kind).meaning);
    line("counts", solver.counts);
    line("omits", solver.omits);
    line("valid", solver.validity);
    out.write("\n");
  }
  out.write(
      "The lemmas are those of Lefterovici et al., \"Beyond asymptotic scaling: Comparing\n"
      "functional quantum linear solvers\", which names QSVT the cheapest. That follows from\n"
      "qsvt-printed; with all four amplified alike, chebyshev is usually ahead of qsvt.\n");
}

void write_table(OutputFile& out, TableFormat format) {
  TableWriter table(
      out, format,
      {"name", "source", "kind", "counts", "omits", "validity", "from_paper", "default"});
  for (const Solver& solver : all_solvers()) {
    table.add_row(std::array<Cell, 8>{solver.name, solver.source, words_for(solver.kind).name,
                                      solver.counts, solver.omits, solver.validity,
                                      solver.from_paper, is_default(solver)});
  }
  table.finish();
}

ExitStatus run_solvers(const Arguments& arguments) {
  const TableFormat format = parse_table_format(arguments.text("--format").value_or("table"));
  OutputFile out = OutputFile::standard_output();
  if (format == TableFormat::table) {
    write_for_people(out);
  } else {
    write_table(out, format);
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
