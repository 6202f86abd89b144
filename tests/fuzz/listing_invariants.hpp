#pragma once

#include <cstdlib>
#include <string>

#include "formats/table.hpp"

namespace qlsbench::formats {

/// Aborts unless the listing is one that `assemble` can take.
inline void check_invariants(const Listing& listing) {
  const std::size_t count = listing.positions.size();
  bool holds = listing.rows > 0 && listing.columns > 0 && listing.real.size() == count &&
               listing.imaginary.size() == (listing.is_complex ? count : 0) &&
               (listing.symmetry == Symmetry::general || listing.rows == listing.columns);
  for (const auto [row, column] : listing.positions) {
    holds = holds && row >= 0 && row < listing.rows && column >= 0 && column < listing.columns;
  }
  if (!holds) std::abort();
}

/// Reads every array of `bytes` in that format, or in the one that recognises them.
inline void read_every_array(const std::string& bytes, std::string_view format,
                             const Purpose& purpose = {}) try {
  for (const Array& array : open_arrays({bytes_of(bytes), "input"}, format, purpose)) {
    try {
      check_invariants(array.read());
    } catch (const Error&) {
    }
  }
} catch (const Error&) {
}

}  // namespace qlsbench::formats
