#pragma once

#include <optional>

#include "formats/matrix_market/parse.hpp"
#include "qlsbench/error.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::matrix_market {

/// Sums repeated entries, fills in the other triangle and drops zeros. The system is complex if
/// either file is. Without `rhs`, b is all ones. Throws `Error` if the shapes do not fit.
System assemble(const Listing& matrix, const std::optional<Listing>& rhs, bool rectangular,
                const Warn& warn);

}  // namespace qlsbench::matrix_market
