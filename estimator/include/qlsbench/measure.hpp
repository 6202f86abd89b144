#pragma once

#include "qlsbench/parameters.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// κ, max_norm and x_norm are right to a relative max(1e-6, 1e-14 κ), or the status says otherwise.
/// Throws `Error` if A is not square, b has another length, or an entry is not finite.
/// Safe to call from several threads; the same system always gives the same bits.
Measurement measure(const RealSystem& system);
Measurement measure(const ComplexSystem& system);
Measurement measure(const System& system);

}  // namespace qlsbench
