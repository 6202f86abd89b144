#pragma once

#include <complex>
#include <cstdint>
#include <vector>

#include "qlsbench/system.hpp"

namespace qlsbench::compiling {

struct Entry {
  std::uint32_t row;
  std::uint32_t column;
  std::complex<double> value;
};

/// Quicker than std::abs, and safe for scaled values.
inline double magnitude(std::complex<double> value) {
  return value.imag() == 0 ? std::abs(value.real()) : std::sqrt(std::norm(value));
}

/// A matrix as the compiler reads it.
struct Entries {
  /// By column, then by row. Values that differ only by round-off are made equal, so that they
  /// share a word, and those that are only round-off beside the largest are left out.
  std::vector<Entry> list;
  std::uint32_t size = 0;  ///< of the rows or of the columns, whichever are more
  int exponent = 0;        ///< the matrix is 2^exponent times `list`, whose largest part is near 1
  bool is_complex = false;
};

/// Values count as equal if they differ by at most the relative `tolerance`, which is kept between
/// 7e-15 and 1e-12. Throws `Error` if A is zero or has an entry that is not finite.
Entries entries_of(const System& system, double tolerance = 0);

/// b with its largest part near 1. Throws `Error` if b does not fit A, is zero or is not finite.
Eigen::VectorXcd scaled_rhs(const System& system);

/// ‖list‖₂, to a relative 1e-6.
double norm_of(const Entries& entries);

}  // namespace qlsbench::compiling
