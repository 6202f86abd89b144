#pragma once

#include <optional>

#include "formats/plain_text/number_table.hpp"

// Entries whose positions are not two plain indices. Each gives nothing for any other table.
namespace qlsbench::formats::plain_text {

/// "(row,column) value", as deal.II prints a sparse matrix, and as MATLAB and SciPy show one.
std::optional<Listing> bracketed_listing(const NumberTable& table, Purpose purpose);

/// Abaqus's "node, degree of freedom, node, degree of freedom, value".
std::optional<Listing> abaqus_listing(const NumberTable& table, Purpose purpose);

}  // namespace qlsbench::formats::plain_text
