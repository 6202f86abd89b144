#include "estimate/solver_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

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

}  // namespace

void list_solvers(const AddRow& add_row) {
  for (const Solver& solver : all_solvers()) {
    add_row(std::array<Cell, 8>{solver.name, solver.source, words_for(solver.kind).name,
                                solver.counts, solver.omits, solver.validity, solver.from_paper,
                                is_default(solver)});
  }
}

std::string describe_solvers() {
  std::string out;
  for (const Solver& solver : all_solvers()) {
    out.append(fmt::format("{}{}\n", solver.name, is_default(solver) ? " (default)" : ""));
    const auto line = [&](std::string_view label, std::string_view text) {
      out.append(fmt::format("  {:8}{}\n", label, text));
    };
    line("source", solver.source);
    line("kind", words_for(solver.kind).meaning);
    line("counts", solver.counts);
    line("omits", solver.omits);
    line("valid", solver.validity);
    out.append("\n");
  }
  out.append(
      "The lemmas are those of Lefterovici et al., \"Beyond asymptotic scaling: Comparing\n"
      "functional quantum linear solvers\", which names QSVT the cheapest. That follows from\n"
      "qsvt-printed; with all four amplified alike, chebyshev is usually ahead of qsvt.\n");
  return out;
}

}  // namespace qlsbench
