#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "qlsbench/solvers.hpp"

namespace qlsbench {

enum class CountKind {
  expectation,     ///< the expected count under Lemma 2's amplitude amplification
  upper_bound,     ///< a bound on the expected count
  not_comparable,  ///< leaves out a factor that the others include; never the best
};

/// A system as the formulas see it, through a block encoding of A/d.
struct Problem {
  double kappa;
  double d;  ///< the sparsity under the paper's encoding, and α under any other
  double max_norm;
  double x_norm;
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
};

using SolverList = std::vector<const Solver*>;

std::span<const Solver> all_solvers();
SolverList default_solvers();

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
