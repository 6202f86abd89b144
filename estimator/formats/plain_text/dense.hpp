#pragma once

#include "formats/plain_text/number_table.hpp"

namespace qlsbench::formats::plain_text {

/// Whether the table is square, perhaps once a row or column that only counts is taken for labels.
bool is_square_table(const NumberTable& table);

/// Whether the first row and the first column both count, beside a corner that is a number too.
bool has_numbers_as_labels(const NumberTable& table);

/// The table as a matrix, or as right-hand sides.
Listing dense_listing(const NumberTable& table, const Purpose& purpose);

}  // namespace qlsbench::formats::plain_text
