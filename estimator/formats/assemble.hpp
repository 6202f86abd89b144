#pragma once

#include <optional>
#include <vector>

#include "formats/listing.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::formats {

/// Sums repeated entries, fills in the other triangle and drops zeros. The system is complex if
/// either listing is. b is the first column of `rhs` or its only row, whichever fits A; without
/// `rhs` it is all ones. Throws `Error` at a value that is not finite or contradicts a symmetry.
System assemble(const Listing& matrix, const std::optional<Listing>& rhs);

/// All columns but the first, likewise.
std::vector<Eigen::VectorXcd> later_columns(const Listing& rhs);

}  // namespace qlsbench::formats
