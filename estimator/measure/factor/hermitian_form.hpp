#pragma once

#include <Eigen/SparseCore>
#include <cmath>

#include "measure/block.hpp"

namespace qlsbench::measuring {

/// A Hermitian matrix M whose eigenvalues tell a block's singular values.
enum class Form {
  plain,  ///< A, which must be Hermitian
  gram,   ///< AAᴴ
};

inline double to_eigenvalue(Form form, double sigma) {
  return form == Form::gram ? sigma * sigma : sigma;
}

inline double to_sigma(Form form, double eigenvalue) {
  return form == Form::gram ? std::sqrt(std::abs(eigenvalue)) : std::abs(eigenvalue);
}

/// At least the entries of `lower_triangle`. One full column of A makes AAᴴ full.
double triangle_entries_bound(const Block& block, Form form);

/// The lower triangle of M as it acts on a `Vector`, with the whole diagonal and in canonical form.
/// Throws `std::bad_alloc` if that would not fit in memory.
Eigen::SparseMatrix<double> lower_triangle(const Block& block, Form form);

}  // namespace qlsbench::measuring
