#pragma once

#include <optional>
#include <tuple>
#include <utility>
#include "solvers/solver.hpp"

// What the solvers share. "The paper" is Lefterovici, Perk, Ramacciotti, Rotundo, Skelton and
// Steinbach, "Beyond asymptotic scaling: Comparing functional quantum linear solvers".
namespace qlsbench::solvers {

/// What a solver that reflects about b in every call leaves out.
inline constexpr std::string_view omits_preparations =
    "preparing b, which it does or undoes twice a call of the block encoding: queries/2 times";

/// Lemma 1: the queries that simulate exp(−iAt) to within ε by qubitization.
double simulation_queries(const Problem& problem, double t, double epsilon);

/// Lemma 2: the expected runs under amplitude amplification, for 0 < p0 ≤ p ≤ 1.
/// Each round counts `opening` runs more than the lemma has.
double n_qaa(double p, double p0, double opening = 0);

/// The cost of a run that succeeds with probability p ≥ p0, amplified by Lemma 2.
Cost amplified(const Problem& problem, double queries_per_run, double p, double p0);

/// The cost of a run that succeeds with a known probability p, repeated until it does.
Cost repeated(double queries_per_run, double p);

inline double square(double x) {
  return x * x;
}

/// `function(arguments...)` for a pure `function`, not computed again if this thread's last call
/// had the same arguments. Consecutive rows of a dataset often share κ and d.
template <auto function, class... Arguments>
auto memoized(Arguments... arguments) {
  using Call = std::pair<std::tuple<Arguments...>, decltype(function(arguments...))>;
  thread_local std::optional<Call> last;
  if (!last || last->first != std::tuple(arguments...)) {
    last = Call({arguments...}, function(arguments...));
  }
  return last->second;
}

}  // namespace qlsbench::solvers
