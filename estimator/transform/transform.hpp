#pragma once

#include <span>
#include <vector>

#include "measure/options.hpp"
#include "qlsbench/error.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// Changes a user's system as `options` say, measures it with its own b and with each further one,
/// and warns of what looks wrong with it. Throws `Error` as `measure` does.
std::vector<Finding> measure_adjusted(System& system, std::span<Eigen::VectorXcd> further_rhs,
                                      const MeasureOptions& options, const Warn& warn);

/// The same without changing or diagnosing it.
std::vector<Finding> measure_as_it_is(const System& system,
                                      std::span<const Eigen::VectorXcd> further_rhs,
                                      const std::optional<double>& cutoff, const Warn& warn);

/// What a reader of counts must be told of --scale rows.
inline constexpr std::string_view scaled_rows_note =
    "With the rows scaled, x is the same, but the oracle must give the scaled entries, and the "
    "scaled b must be prepared.";

}  // namespace qlsbench
