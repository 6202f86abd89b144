#pragma once

#include <array>

#include "transform/transform.hpp"

namespace qlsbench::transforms {

/// Each is defined in the file of its name.
extern const Transform drop, scale, precondition;

/// In the order in which they are applied.
inline constexpr std::array table = {&drop, &scale, &precondition};

/// The 2-norm of each row, without overflow or underflow of the squares.
Eigen::VectorXd row_norms(const System& system);

/// Tells what most likely makes a system singular, ill-conditioned or denser than it is meant to
/// be, with the option that helps. `row_sums` is `vanishing_row_sums` before any scaling.
void diagnose(const System& system, const MeasuredSystem& measured, const MeasureOptions& options,
              const std::optional<double>& row_sums, const Diagnose& tell);

}  // namespace qlsbench::transforms
