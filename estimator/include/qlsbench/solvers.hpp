#pragma once

#include <string_view>
#include <vector>

#include "qlsbench/parameters.hpp"

namespace qlsbench {

/// The oracle queries of one solver on one system. Counts pass 2⁶⁴, so they are doubles.
struct Cost {
  double queries_per_run = 0;
  double success_probability = 0;  ///< p, of one run
  double probability_bound = 0;    ///< p₀ ≤ p, which the algorithm knows beforehand
  double runs = 0;
  double queries = 0;  ///< queries_per_run × runs
};

/// The name of every solver, in the order of the tables.
std::vector<std::string_view> solver_names();

/// The cost of preparing the solution to within `epsilon`, which lies in [1e-15, 0.1].
/// Round-off in the parameters is clamped. Throws `Error`, by name, for an unknown solver or a
/// value out of range.
Cost estimate(std::string_view solver, const Parameters& parameters, double epsilon = 1e-8);

/// The same on a block encoding of A/`alpha`, with ‖A‖₂ = 1, in place of the paper's. `alpha` is
/// at least 1: sparsity × max_norm for the encoding `sparse`, sum_norm for `weighted`, 1 for
/// `ideal`, or that of your own circuit.
Cost estimate(std::string_view solver, const Parameters& parameters, double epsilon, double alpha);

}  // namespace qlsbench
