#pragma once

#include <map>
#include <optional>
#include <string>

#include "qlsbench/error.hpp"
#include "qlsbench/parameters.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// κ, max_norm and x_norm are right to a relative max(1e-6, 1e-14 κ), or the status says otherwise.
/// Throws `Error` if A is not square, b has another length, or an entry is not finite.
/// Safe to call from several threads; the same system always gives the same bits.
Measurement measure(const RealSystem& system);
Measurement measure(const ComplexSystem& system);
Measurement measure(const System& system);

/// What is done to a system before it is measured.
struct MeasureOptions {
  /// By the name and the value of their flags: `{{"drop", "1e-14"}, {"scale", "rows"}}`.
  std::map<std::string, std::string> transforms = {};
  /// Asks for the pseudo-inverse, with the singular values up to this × σmax taken for zero.
  std::optional<double> cutoff = {};
};

/// Measures a transformed copy of the system, and warns of what looks wrong with it.
Measurement measure(const System& system, const MeasureOptions& options,
                    const Warn& warn = ignore_warning);

}  // namespace qlsbench
