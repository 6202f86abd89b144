#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "qlsbench/solvers.hpp"

namespace qlsbench {

/// The queries that one call of the paper's block encoding makes.
inline constexpr double paper_queries_per_call = 4;

/// A circuit whose top left block is A/α, for ‖A‖₂ = 1.
struct BlockEncoding {
  double alpha;
  double queries_per_call;
};

/// A system as the formulas see it.
struct Problem {
  double kappa;
  double x_norm;
  BlockEncoding encoding;    ///< of A/d in the paper, so the formulas call its α d
  BlockEncoding simulation;  ///< the one that Lemma 1 calls: of A/(d max_norm) in the paper
  /// Lemma 2 leaves out the run that opens each round of amplification. A count of gates has it.
  bool counts_every_run = false;
};

/// An entry of the solver table. Every table and figure is driven by these fields alone.
struct Solver {
  std::string_view name;
  std::string_view source;    ///< the paper and lemma
  std::string_view counts;    ///< what is counted
  std::string_view omits;     ///< what is left out
  std::string_view validity;  ///< where the formula holds
  CountKind kind;
  bool from_paper;  ///< one of the paper's; those that are comparable are the default
  /// Takes only values in range. Safe to call from several threads.
  Cost (*cost)(const Problem& problem, double epsilon);
  bool prepares_b_every_call = false;  ///< otherwise once a run

  [[nodiscard]] bool is_comparable() const { return kind != CountKind::not_comparable; }
};

using SolverList = std::vector<const Solver*>;

std::span<const Solver> all_solvers();
SolverList default_solvers();
SolverList comparable_solvers();

/// The solvers of those names, once each; `all` stands for every one. Throws `Error` otherwise.
SolverList select_solvers(const std::vector<std::string>& names);

/// The expected times in all that b is prepared or unprepared.
inline double preparations(const Solver& solver, const Cost& cost) {
  return solver.prepares_b_every_call ? cost.queries / 2 : cost.runs;  // two a call of 4 queries
}

/// `parameters` with round-off clamped. Throws `Error` naming a value that is out of range.
Parameters checked(Parameters parameters);
double checked_epsilon(double epsilon);

/// Whether ε κ ≪ 1, as the lemmas' success probabilities assume.
bool epsilon_is_small(double epsilon, double kappa);

}  // namespace qlsbench
