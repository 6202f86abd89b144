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

/// An entry of the solver table. Every table and figure is driven by these fields alone.
struct Solver {
  std::string_view name;
  std::string_view source;    ///< the paper and lemma
  std::string_view counts;    ///< what is counted
  std::string_view omits;     ///< what is left out
  std::string_view validity;  ///< where the formula holds
  CountKind kind;
  bool from_paper;  ///< one of the paper's; those that are comparable are the default
  /// Takes only what `checked` has returned. Safe to call from several threads.
  Cost (*cost)(const Parameters& parameters, double epsilon);
};

using SolverList = std::vector<const Solver*>;

std::span<const Solver> all_solvers();
SolverList default_solvers();

/// The solvers of those names, once each; `all` stands for every one. Throws `Error` otherwise.
SolverList select_solvers(const std::vector<std::string>& names);

/// `parameters` with round-off clamped. Throws `Error` naming a value that is out of range.
Parameters checked(Parameters parameters);
double checked_epsilon(double epsilon);

/// Whether ε κ ≪ 1, as the lemmas' success probabilities assume.
bool epsilon_is_small(double epsilon, double kappa);

}  // namespace qlsbench
