#include "estimate/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "text/numbers.hpp"

namespace qlsbench {
namespace {

bool any_of_kind(const SolverList& solvers, CountKind kind) {
  return std::any_of(solvers.begin(), solvers.end(),
                     [&](const Solver* solver) { return solver->kind == kind; });
}

}  // namespace

const KindWords& words_for(const Solver& solver) {
  static constexpr KindWords given = {"given", "given", "", "the count that you gave"};
  if (solver.cost == nullptr) return given;
  // In the order of `CountKind`.
  static constexpr std::array<KindWords, 3> words = {
      {{"expectation", "expectation", "", "the expected count (Lefterovici et al., Lemma 2)"},
       {"upper_bound", "upper bound", "†", "an upper bound on the expected count"},
       {"not_comparable", "not comparable", "*",
        "not comparable with the others, and never best"}}};
  return words.at(static_cast<std::size_t>(solver.kind));
}

std::string marked_name(const Solver& solver) {
  return fmt::format("{}{}", solver.name, words_for(solver).mark);
}

std::vector<std::string> mark_legend(const SolverList& solvers) {
  std::vector<std::string> legend;
  if (any_of_kind(solvers, CountKind::upper_bound)) {
    legend.emplace_back("† an upper bound; unmarked counts are expectations");
  }
  if (any_of_kind(solvers, CountKind::not_comparable)) {
    legend.emplace_back("* not comparable: omits a factor that the others count");
  }
  return legend;
}

std::vector<std::string> comparison_notes(const SolverList& solvers,
                                          const EncodingList& encodings) {
  std::vector<std::string> oracles = oracle_notes(encodings);
  if (mark_legend(solvers).empty()) return oracles;
  std::vector<std::string> notes;
  for (auto first = solvers.begin(); first != solvers.end(); ++first) {
    const auto alike = [&](const Solver* other) {
      return other->kind == (*first)->kind && other->omits == (*first)->omits;
    };
    if (std::any_of(solvers.begin(), first, alike)) continue;
    std::vector<std::string> names;
    for (const Solver* solver : solvers) {
      if (alike(solver)) names.push_back(marked_name(*solver));
    }
    notes.push_back(fmt::format("{}: {}. Left out: {}.", fmt::join(names, ", "),
                                words_for(**first).meaning, (*first)->omits));
  }
  notes.insert(notes.end(), oracles.begin(), oracles.end());
  return notes;
}

std::string loose_epsilon_warning(std::int64_t rows) {
  return fmt::format(
      "ε κ is not small in {}: the success probabilities assume ε ≪ 1/κ, so those counts are "
      "only a guide",
      count_of(rows, "row"));
}

}  // namespace qlsbench
