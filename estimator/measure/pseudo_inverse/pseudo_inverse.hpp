#pragma once

#include <span>
#include <vector>

#include "measure/measured_system.hpp"
#include "qlsbench/error.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::measuring {

/// Measures x = A⁺b for a matrix of any shape, with its own b and each further one. Singular values
/// up to `cutoff` × σmax count as zero. Throws `Error` if it is both large and far from full rank.
std::vector<MeasuredSystem> measure_pseudo_inverse(const System& system,
                                                   std::span<const Eigen::VectorXcd> further_rhs,
                                                   double cutoff, const Warn& warn);

/// The system with a positive multiple of AA⁺b in place of b. Its status must be `ok` at that
/// cutoff.
System with_projected_rhs(System system, double cutoff);

}  // namespace qlsbench::measuring
