#include "estimate/comparison.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

bool any_of_kind(const SolverList& solvers, CountKind kind) {
  return std::any_of(solvers.begin(), solvers.end(),
                     [&](const Solver* solver) { return solver->kind == kind; });
}

std::string_view kind_in_full(CountKind kind) {
  if (kind == CountKind::upper_bound) return "an upper bound on the expected count";
  if (kind == CountKind::not_comparable) return "not comparable with the others, and never best";
  return "the expected count under the paper's Lemma 2";
}

}  // namespace

void cost_row(const SystemRow& row, const SolverList& solvers, RowCosts& costs) {
  costs.alpha.reset();
  costs.of_solver.clear();
  if (row.status != Status::ok) return;
  try {
    const Problem problem = encode(row.parameters(), *costs.encoding, row.sum_norm);
    costs.alpha = problem.d;
    for (const Solver* solver : solvers) {
      if (!std::isfinite(
              costs.of_solver.emplace_back(solver->cost(problem, costs.epsilon)).queries)) {
        throw Error(fmt::format("the count of {} is too large for a double", solver->name));
      }
    }
  } catch (const Error& error) {
    if (row.id.empty()) throw;
    throw Error(fmt::format("{}: {}: {}", printable(row.dataset), in_quotes(row.id), error.what()));
  }
}

std::optional<std::size_t> cheapest(const SolverList& solvers, std::span<const Cost> costs) {
  std::optional<std::size_t> best;
  for (std::size_t i = 0; i < costs.size(); ++i) {
    if (solvers[i]->kind == CountKind::not_comparable) continue;
    if (!best || costs[i].queries < costs[*best].queries) best = i;
  }
  return best;
}

std::string_view kind_in_words(CountKind kind) {
  if (kind == CountKind::upper_bound) return "upper bound";
  return kind == CountKind::not_comparable ? "not comparable" : "expectation";
}

std::string marked_name(const Solver& solver) {
  std::string name(solver.name);
  if (solver.kind == CountKind::upper_bound) name += "†";
  if (solver.kind == CountKind::not_comparable) name += "*";
  return name;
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
                                kind_in_full((*first)->kind), (*first)->omits));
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
