#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "estimate/system_row.hpp"
#include "solvers/solver.hpp"

// Setting solvers side by side, and what a reader must then be told.
namespace qlsbench {

/// Fills `costs` with those of each solver, or empties it if the row is not `ok`.
/// Throws `Error`, naming the row, if it cannot be costed.
void cost_row(const SystemRow& row, double epsilon, const SolverList& solvers,
              std::vector<Cost>& costs);

/// The position of the comparable solver with the fewest queries; of equals, the first.
std::optional<std::size_t> cheapest(const SolverList& solvers, std::span<const Cost> costs);

/// "expectation", "upper bound" or "not comparable".
std::string_view kind_in_words(CountKind kind);

/// The name, with * if the solver is not comparable and † if its count is an upper bound.
std::string marked_name(const Solver& solver);

/// What the marks of these solvers mean, in a few words each, for under a figure.
std::vector<std::string> mark_legend(const SolverList& solvers);

/// What kind of number each solver gives and what it leaves out, a paragraph each. Nothing if all
/// are expectations.
std::vector<std::string> comparison_notes(const SolverList& solvers);

/// For counts that were taken where `epsilon_is_small` fails.
std::string loose_epsilon_warning(std::int64_t rows);

}  // namespace qlsbench
