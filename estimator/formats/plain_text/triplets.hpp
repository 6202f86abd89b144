#pragma once

#include <optional>
#include <string>

#include "formats/plain_text/number_table.hpp"

namespace qlsbench::formats::plain_text {

/// Whether the header, or the comment in its place, names a column of rows and one of columns.
bool names_indices(const NumberTable& table);

/// Why the table cannot be lines of "row column value" or "row column re im", if it cannot.
std::optional<std::string> why_not_triplets(const NumberTable& table);

// The rest is for a table that can be triplets.

/// Whether the square matrix that they make would have a row or a column without an entry.
bool triplets_leave_a_gap(const NumberTable& table);

/// Whether they give each entry of a square matrix's diagonal.
bool triplets_fill_the_diagonal(const NumberTable& table);

/// Why they are unlikely to be meant as triplets, if they are.
std::optional<std::string> why_implausible(const NumberTable& table);

/// Who says that a table is triplets. A known writer has no size line, and counts from 1 if it
/// states the shape.
enum class KnownBy { guess, user, writer };

Listing triplet_listing(const NumberTable& table, const Purpose& purpose, KnownBy known);

}  // namespace qlsbench::formats::plain_text
