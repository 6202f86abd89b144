#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "inputs/system_row.hpp"
#include "solvers/encoding.hpp"

// Setting solvers side by side, and what a reader must then be told.
namespace qlsbench {

/// One system's counts at one ε and under one encoding.
struct RowCosts {
  double epsilon = 0;
  const Encoding* encoding = nullptr;
  std::optional<double> alpha = {};  ///< if the row is `ok`
  std::vector<Cost> of_solver = {};  ///< likewise
};

/// Fills in the rest of `costs` from its ε and its encoding. Throws `Error`, naming the row, if it
/// cannot be costed.
void cost_row(const SystemRow& row, const SolverList& solvers, RowCosts& costs);

/// The queries that read all of A through the same two oracles, after which a classical solver
/// needs none: one for each entry's place, and one for its value.
inline double reading_queries(std::int64_t nnz) {
  return 2 * static_cast<double>(nnz);
}

/// The position of the comparable solver with the fewest queries; of equals, the first.
std::optional<std::size_t> cheapest(const SolverList& solvers, std::span<const Cost> costs);

/// "expectation", "upper bound" or "not comparable".
std::string_view kind_in_words(CountKind kind);

/// The name, with * if the solver is not comparable and † if its count is an upper bound.
std::string marked_name(const Solver& solver);

/// What the marks of these solvers mean, in a few words each, for under a figure.
std::vector<std::string> mark_legend(const SolverList& solvers);

/// What kind of number each solver gives and what it leaves out, a paragraph each. Nothing if all
/// are expectations. Then which encodings need a stronger oracle.
std::vector<std::string> comparison_notes(const SolverList& solvers, const EncodingList& encodings);

/// For counts that were taken where `epsilon_is_small` fails.
std::string loose_epsilon_warning(std::int64_t rows);

}  // namespace qlsbench
