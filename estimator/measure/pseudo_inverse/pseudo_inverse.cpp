#include "measure/pseudo_inverse/pseudo_inverse.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "measure/entries.hpp"
#include "measure/pseudo_inverse/range_split.hpp"
#include "measure/survey.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench::measuring {
namespace {

using Eigen::Index;

/// Up to this size any rank will do, and past it this shortfall.
constexpr double max_dense_side = 4000;
constexpr int max_rank_shortfall = 20;
/// Up to here the dense method takes a few milliseconds, and is tried first.
constexpr double quick_dense_work = 3e7;

constexpr double least_projection = 1e-8;

/// A system without its empty rows and columns, in real numbers: each a + ib becomes
/// [[a, −b], [b, a]], which keeps the norms and doubles every singular value's multiplicity.
struct Compacted {
  LeastSquaresProblem problem;
  int width;                     ///< 2 for a complex system
  double largest;                ///< the entry by which the matrix is divided
  std::vector<double> outside;   ///< the norm of each b on the empty rows
  std::vector<int> row_at = {};  ///< where each row begins in `problem`, and then their end
};

template <class Scalar>
Compacted compact(const Eigen::SparseMatrix<Scalar>& matrix,
                  const std::vector<Eigen::VectorXcd>& sides, double cutoff) {
  constexpr int width = Eigen::NumTraits<Scalar>::IsComplex ? 2 : 1;
  Compacted result{.problem = {{}, {}, cutoff}, .width = width, .largest = 0, .outside = {}};
  std::vector<int> row_at(matrix.rows() + 1);
  std::vector<int> column_at(matrix.cols() + 1);
  for_each_entry(matrix, [&](Index row, Index column, Scalar value) {
    row_at[row + 1] = column_at[column + 1] = width;
    result.largest = std::max(result.largest, std::abs(value));
  });
  if (!std::isnormal(result.largest))
    throw Error("the matrix's entries are out of a double's range");
  std::partial_sum(row_at.begin(), row_at.end(), row_at.begin());
  std::partial_sum(column_at.begin(), column_at.end(), column_at.begin());

  std::vector<Eigen::Triplet<double>> entries;
  for_each_entry(matrix, [&](Index row, Index column, Scalar value) {
    const std::complex<double> z = value / result.largest;
    const int i = row_at[row];
    const int j = column_at[column];
    for (int k = 0; k < width && z.real() != 0; ++k) entries.emplace_back(i + k, j + k, z.real());
    if (z.imag() == 0) return;
    entries.emplace_back(i + 1, j, z.imag());
    entries.emplace_back(i, j + 1, -z.imag());
  });
  result.problem.matrix.resize(row_at.back(), column_at.back());
  result.problem.matrix.setFromTriplets(entries.begin(), entries.end());

  result.problem.rhs.resize(row_at.back(), std::ssize(sides));
  for (Index k = 0; k < std::ssize(sides); ++k) {
    const double size =
        std::max(sides[k].lpNorm<Eigen::Infinity>(), std::numeric_limits<double>::min());
    double outside = 0;
    for (Index row = 0; row < matrix.rows(); ++row) {
      const std::complex<double> z = sides[k][row] / size;
      if (row_at[row + 1] == row_at[row]) {
        outside += std::norm(z);
        continue;
      }
      result.problem.rhs(row_at[row], k) = z.real();
      if (width == 2) result.problem.rhs(row_at[row] + 1, k) = z.imag();
    }
    result.outside.push_back(std::sqrt(outside));
  }
  result.row_at = std::move(row_at);
  return result;
}

std::optional<RangeSplit> split_range(const Compacted& compacted) {
  const LeastSquaresProblem& problem = compacted.problem;
  const auto rows = static_cast<double>(problem.matrix.rows()) / compacted.width;
  const auto columns = static_cast<double>(problem.matrix.cols()) / compacted.width;
  const bool fits_densely = rows * columns <= max_dense_side * max_dense_side;
  const bool is_dense = 4 * static_cast<double>(problem.matrix.nonZeros()) > rows * columns;
  if (fits_densely && (is_dense || rows * columns * std::min(rows, columns) <= quick_dense_work)) {
    return split_densely(problem);
  }
  SparseSplit sparse = split_sparsely(problem, compacted.width * max_rank_shortfall);
  if (sparse.split) return std::move(sparse.split);
  if (fits_densely) return split_densely(problem);
  if (!sparse.too_deficient) return {};
  throw Error(fmt::format(
      "without its empty rows and columns the matrix is {} x {}, and its rank is more than {} "
      "short "
      "of full; such a pseudo-inverse is measured only up to {} rows and columns",
      rows, columns, max_rank_shortfall, format_count(static_cast<std::int64_t>(max_dense_side))));
}

void warn_of_close_cutoff(const RangeSplit& split, double cutoff, const Warn& warn) {
  const double kept = split.sigma_min / split.sigma_max;
  const double cut = split.largest_cut / split.sigma_max;
  if (kept > 10 * cutoff && cut < cutoff / 10) return;
  warn(fmt::format(
      "a singular value of {} σmax is within a factor 10 of the cutoff, {}, so the "
      "rank and κ depend on {}",
      rounded(kept <= 10 * cutoff ? kept : cut), tick_label(cutoff), spelled("cutoff")));
}

/// Adds to the matrix's columns those that depend on b.
void add_rhs(MeasuredSystem& measured, const RangeSplit& split, const SplitRhs& rhs, double outside,
             const Warn& warn) {
  Measurement& measurement = measured.measurement;
  const double residual = std::hypot(rhs.residual, outside);
  const double length = std::hypot(rhs.projection, residual);
  if (length > 0) measured.least_squares->residual = residual / length;
  measurement.status = Status::zero_rhs;
  if (rhs.projection <= least_projection * length) return;
  measurement.status = rhs.converged ? Status::ok : Status::not_converged;
  if (!rhs.converged) return;
  const double kappa = measurement.kappa.value();
  measurement.x_norm = std::clamp(split.sigma_max * rhs.solution / rhs.projection, 1.0, kappa);
  // Least squares is itself this sensitive to round-off in A.
  const double doubt = 1e-16 * kappa * kappa * rhs.residual / (split.sigma_max * rhs.solution);
  if (doubt > std::max(1e-6, 1e-14 * kappa)) {
    warn(fmt::format("with this κ and residual, round-off may change x_norm by a relative {}",
                     tick_label(doubt)));
  }
}

template <class Scalar>
std::vector<MeasuredSystem> measure_typed(const LinearSystem<Scalar>& system, std::int64_t sparsity,
                                          std::vector<Eigen::VectorXcd> sides, double cutoff,
                                          const Warn& warn) {
  const Eigen::SparseMatrix<Scalar>& matrix = system.matrix;
  sides.emplace(sides.begin(), system.rhs.template cast<std::complex<double>>());
  MeasuredSystem shared{.measurement = {.status = Status::zero_rhs,
                                        .n = matrix.cols(),
                                        .sparsity = sparsity,
                                        .hermitian = matrix.rows() == matrix.cols() &&
                                                     survey(matrix).symmetry != Symmetry::absent},
                        .least_squares = LeastSquares{.rows = matrix.rows()}};
  Measurement& measurement = shared.measurement;
  for_each_entry(matrix, [&](auto...) { ++measurement.nnz; });
  if (measurement.nnz == 0) {
    shared.least_squares->rank = 0;
    return {sides.size(), shared};
  }

  const Compacted compacted = compact(matrix, sides, cutoff);
  const std::optional<RangeSplit> split = split_range(compacted);
  // An odd rank in the real form means that the cutoff fell between the two copies of a value.
  if (!split || split->rank % compacted.width != 0) {
    measurement.status = Status::not_converged;
    return {sides.size(), shared};
  }
  warn_of_close_cutoff(*split, cutoff, warn);
  const double norm = std::max(split->sigma_max, 1.0);
  if (std::isfinite(norm * compacted.largest)) measurement.norm = norm * compacted.largest;
  measurement.kappa = std::max(1.0, norm / split->sigma_min);
  measurement.max_norm = 1 / norm;
  Eigen::VectorXd row_sums = Eigen::VectorXd::Zero(matrix.rows());
  Eigen::VectorXd column_sums = Eigen::VectorXd::Zero(matrix.cols());
  for_each_entry(matrix, [&](Index row, Index column, Scalar value) {
    row_sums[row] += std::abs(value) / compacted.largest;
    column_sums[column] += std::abs(value) / compacted.largest;
  });
  measurement.sum_norm =
      std::max(1.0, std::sqrt(row_sums.maxCoeff() * column_sums.maxCoeff()) / norm);
  shared.least_squares->rank = split->rank / compacted.width;
  shared.least_squares->seconds = split->seconds;

  std::vector<MeasuredSystem> of_rhs(sides.size(), shared);
  for (std::size_t k = 0; k < sides.size(); ++k) {
    add_rhs(of_rhs[k], *split, split->rhs[k], compacted.outside[k], warn);
  }
  return of_rhs;
}

}  // namespace

std::vector<MeasuredSystem> measure_pseudo_inverse(const System& system,
                                                   std::span<const Eigen::VectorXcd> further_rhs,
                                                   double cutoff, const Warn& warn) {
  const std::int64_t sparsity = sparsity_without_small_entries(system, 0);
  return std::visit(
      [&](const auto& typed) {
        return measure_typed(typed, sparsity, {further_rhs.begin(), further_rhs.end()}, cutoff,
                             warn);
      },
      system);
}

System with_projected_rhs(System system, double cutoff) {
  const auto project = [&]<class Scalar>(LinearSystem<Scalar>& typed) {
    Compacted compacted =
        compact(typed.matrix, {typed.rhs.template cast<std::complex<double>>()}, cutoff);
    compacted.problem.wants_projections = true;
    const std::optional<RangeSplit> split = split_range(compacted);
    if (!split) throw Error("the projection of b on the range of A did not converge");
    const Eigen::VectorXd& projected = split->rhs.front().projected;
    typed.rhs.setZero();
    for (Index row = 0; row < typed.rhs.size(); ++row) {
      const int at = compacted.row_at[row];
      if (at == compacted.row_at[row + 1]) continue;
      typed.rhs[row] = projected[at];
      if constexpr (Eigen::NumTraits<Scalar>::IsComplex) typed.rhs[row].imag(projected[at + 1]);
    }
  };
  std::visit(project, system);
  return system;
}

}  // namespace qlsbench::measuring
