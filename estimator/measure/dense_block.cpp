#include "measure/dense_block.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>
#include <optional>
#include <tuple>

namespace qlsbench::measuring {
namespace {

// A simplex basis can hold thousands of tiny blocks. These matrices live on the stack, and the two
// eliminations are plain loops because Eigen's take longer to set up than these to finish.
using Small = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, max_dense_size,
                            max_dense_size>;

/// Overwrites `x` with A⁻¹x, except for the order of its rows, by elimination with complete
/// pivoting. False at a pivot so small that the whole matrix is singular.
bool solve_unordered(Small a, Small& x) {
  const Eigen::Index n = a.rows();
  for (Eigen::Index k = 0; k < n; ++k) {
    Eigen::Index row = k;
    Eigen::Index column = k;
    for (Eigen::Index j = k; j < n; ++j) {
      for (Eigen::Index i = k; i < n; ++i) {
        if (std::abs(a(i, j)) > std::abs(a(row, column))) std::tie(row, column) = std::pair(i, j);
      }
    }
    if (std::abs(a(row, column)) <= singular_ratio / max_dense_size) return false;
    for (Eigen::Index j = 0; j < n; ++j) {
      std::swap(a(k, j), a(row, j));
      std::swap(x(k, j), x(row, j));
    }
    for (Eigen::Index i = 0; i < n; ++i) std::swap(a(i, k), a(i, column));
    for (Eigen::Index i = k + 1; i < n; ++i) {
      if (a(i, k) == 0) continue;
      const double factor = a(i, k) / a(k, k);
      for (Eigen::Index j = k + 1; j < n; ++j) a(i, j) -= factor * a(k, j);
      for (Eigen::Index j = 0; j < n; ++j) x(i, j) -= factor * x(k, j);
    }
  }
  for (Eigen::Index k = n - 1; k >= 0; --k) {
    for (Eigen::Index j = 0; j < n; ++j) {
      x(k, j) /= a(k, k);
      for (Eigen::Index i = 0; i < k; ++i) x(i, j) -= a(i, k) * x(k, j);
    }
  }
  return true;
}

/// Whether every eigenvalue is under `bound`: whether bound·I − G has a Cholesky factor.
bool spectrum_is_under(double bound, Small g) {
  for (Eigen::Index k = 0; k < g.rows(); ++k) {
    const double pivot = bound - g(k, k);
    if (pivot <= 0) return false;
    for (Eigen::Index j = k + 1; j < g.rows(); ++j) {
      const double factor = g(j, k) / pivot;
      for (Eigen::Index i = j; i < g.rows(); ++i) g(i, j) += factor * g(i, k);
    }
  }
  return true;
}

/// ‖M‖₂, or nothing if that does not pass `known`.
std::optional<double> norm_if_above(double known, const Small& m) {
  const Small gram = m.transpose().lazyProduct(m);
  // The margin lets copies of one block skip the eigenvalues.
  if (spectrum_is_under(known * known * (1 + 1e-14), gram)) return {};
  const Eigen::SelfAdjointEigenSolver<Small> solver(gram, Eigen::EigenvaluesOnly);
  return std::sqrt(solver.eigenvalues().maxCoeff());
}

}  // namespace

Outcome measure_dense_block(const Block& block, Totals& totals) {
  const int n = block.size();
  Small a = Small::Zero(n, n);
  for (int column = 0; column < block.order(); ++column) {
    for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
      if (block.is_complex) {
        const double real = block.values[2 * k];
        const double imaginary = block.values[2 * k + 1];
        a.block<2, 2>(2 * block.rows[k], 2 * column) << real, -imaginary, imaginary, real;
      } else {
        a(block.rows[k], column) = block.values[k];
      }
    }
  }
  // No norm depends on the order of the rows.
  Small inverse = Small::Identity(n, n);
  if (!solve_unordered(a, inverse)) return Outcome::singular;
  if (const auto norm = norm_if_above(totals.sigma_max, a)) totals.sigma_max = *norm;
  if (const auto norm = norm_if_above(1 / totals.sigma_min, inverse)) totals.sigma_min = 1 / *norm;
  for (Eigen::Index i = 0; i < totals.solutions_squared.size(); ++i) {
    totals.solutions_squared[i] += inverse.lazyProduct(block.b().col(i)).squaredNorm();
  }
  return Outcome::measured;
}

}  // namespace qlsbench::measuring
