#pragma once

#include <string>

#include "formats/format.hpp"

// Which of a file's arrays is A, and which is b. `name` is the NAME of FILE:NAME, or empty. Where
// the choice is unclear, these throw an `Error` that lists the names and shapes.
namespace qlsbench::formats {

/// Whether the array is, or may be, more than a vector.
bool is_matrix(const Array& array);

/// The one of that name, or else the one called A, or else the only matrix.
const Array& pick_matrix(const Arrays& arrays, const std::string& name, const std::string& file);

/// In a file given for b: the one of that name, or else the one called b, rhs or f, or else the
/// only one that fits.
const Array& pick_rhs(const Arrays& arrays, const std::string& name, const std::string& file,
                      int length);

/// The b that stands beside `matrix`, one of `arrays`, or null.
const Array* pick_own_rhs(const Arrays& arrays, const Array& matrix, const std::string& file,
                          const Warn& warn);

}  // namespace qlsbench::formats
