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
};

/// The 2-norms into which A⁺ splits one b.
struct SplitRhs {
  double solution;    ///< of A⁺b
  double projection;  ///< of AA⁺b
  double residual;    ///< of b − AA⁺b
  bool converged = true;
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

struct SparseSplit {
  std::optional<RangeSplit> split = {};
  bool too_deficient = false;  ///< why there is none, if not for want of convergence
};

/// By finding the null space of the smaller side, a vector at a time.
SparseSplit split_sparsely(const LeastSquaresProblem& problem, int max_nullity);

}  // namespace qlsbench::measuring
