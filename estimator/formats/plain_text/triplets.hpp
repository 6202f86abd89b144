#pragma once

#include <optional>
#include <string>

#include "formats/plain_text/number_table.hpp"

namespace qlsbench::formats::plain_text {

/// Whether the header, or the comment in its place, names a column of rows and one of columns.
bool names_indices(const NumberTable& table);

/// Why the table cannot be lines of "row column value" or "row column re im", if it cannot.
std::optional<std::string> why_not_triplets(const NumberTable& table);

// These two are for a table that can be triplets.

/// Whether the square matrix that they make would have a row or a column without an entry.
bool triplets_leave_a_gap(const NumberTable& table);

/// `is_certain`: the user has said that these are triplets.
Listing triplet_listing(const NumberTable& table, const Purpose& purpose, bool is_certain);

}  // namespace qlsbench::formats::plain_text
