#pragma once

#include <Eigen/SparseCore>
#include <optional>
#include <vector>

namespace qlsbench::measuring {

/// A real matrix with no empty row or column and entries of at most about 1, and right-hand sides.
struct LeastSquaresProblem {
  Eigen::SparseMatrix<double> matrix;
  Eigen::MatrixXd rhs;
  double cutoff;
  bool wants_projections = false;  ///< as vectors, which slows the dense method down
};

/// The 2-norms into which A⁺ splits one b.
struct SplitRhs {
  double solution;    ///< of A⁺b
  double projection;  ///< of AA⁺b
  double residual;    ///< of b − AA⁺b
  bool converged = true;
  Eigen::VectorXd projected = {};  ///< AA⁺b itself
};

/// A matrix's singular values, split at the cutoff.
struct RangeSplit {
  double sigma_max = 0;
  double sigma_min = 0;    ///< the least that is kept
  double largest_cut = 0;  ///< the greatest that counts as zero
  Eigen::Index rank = 0;
  std::vector<SplitRhs> rhs = {};
  double seconds = 0;  ///< for one solution
};

/// By a dense singular value decomposition. Nothing if that does not converge.
std::optional<RangeSplit> split_densely(const LeastSquaresProblem& problem);

/// A problem whose matrix is T or Tᵀ, for a T of norm 1 with at least as many rows as columns.
struct TallProblem {
  const Eigen::SparseMatrix<double>& tall;
  bool transposed;
  const Eigen::MatrixXd& rhs;
  double cutoff;
};

/// By products with T alone. Nothing unless its null space is exact, the rest is well conditioned,
/// and this takes less than half the time that factors would.
std::optional<RangeSplit> split_by_iteration(const TallProblem& problem, int max_nullity);

struct SparseSplit {
  std::optional<RangeSplit> split = {};
  bool too_deficient = false;  ///< why there is none, if not for want of convergence
};

/// By finding the null space of the smaller side, a vector at a time.
SparseSplit split_sparsely(const LeastSquaresProblem& problem, int max_nullity);

}  // namespace qlsbench::measuring
