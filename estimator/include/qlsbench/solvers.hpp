#pragma once

#include <string_view>
#include <vector>

#include "qlsbench/parameters.hpp"

namespace qlsbench {

/// The oracle queries of one solver on one system. Counts exceed 2⁶⁴, so they are doubles.
struct Cost {
  double queries_per_run = 0;
  double success_probability = 0;  ///< p, of one run
  double probability_bound = 0;    ///< p₀ ≤ p, which the algorithm knows beforehand
  double runs = 0;
  double queries = 0;  ///< queries_per_run × runs
};

/// What kind of number a solver's count is.
enum class CountKind {
  expectation,     ///< the expected count under Lemma 2's amplitude amplification
  upper_bound,     ///< a bound on the expected count
  not_comparable,  ///< leaves out a factor that the others include, so do not rank it with them
};

/// The name of every solver, in the order of the tables.
std::vector<std::string_view> solver_names();

/// Throws `Error` for an unknown solver.
CountKind solver_kind(std::string_view solver);

/// The cost of preparing the solution to within `epsilon`, which lies in [1e-15, 0.1].
/// Round-off in the parameters is clamped. Throws `Error`, by name, for an unknown solver or a
/// value out of range.
Cost estimate(std::string_view solver, const Parameters& parameters, double epsilon = 1e-8);

/// The same on a block encoding of A/`alpha`, with ‖A‖₂ = 1, in place of the paper's. `alpha` is
/// at least 1: sparsity × max_norm for the encoding `sparse`, sum_norm for `weighted`, 1 for
/// `ideal`, or that of your own circuit.
Cost estimate(std::string_view solver, const Parameters& parameters, double epsilon, double alpha);

/// The same for a measured system, on the encoding `paper`, `sparse`, `weighted` or `ideal`.
Cost estimate(std::string_view solver, const Measurement& measurement, double epsilon,
              std::string_view encoding);

}  // namespace qlsbench
