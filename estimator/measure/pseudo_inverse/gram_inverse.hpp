#pragma once

#include <Eigen/SparseCore>
#include <functional>
#include <vector>

namespace qlsbench::measuring {

/// (TᵀT + δ²)⁻¹ for a matrix T of norm 1 and a tiny δ, which makes a null space harmless.
struct GramInverse {
  /// Applied in turn. Each magnifies what lies in the null space, so project it out in between.
  std::vector<std::function<void(Eigen::VectorXd&)>> stages;
  double delta_squared = 0;
  double least_resolved = 0;  ///< smaller singular values are lost in its round-off
};

/// Whether T is symmetric up to the round-off of its entries.
bool is_symmetric(const Eigen::SparseMatrix<double>& tall);

/// Whether TᵀT is sparse too. A row of k entries gives it k², so one dense row would fill it.
bool has_sparse_gram(const Eigen::SparseMatrix<double>& tall);

/// The ways to get it, the cheapest first. One that does not suit T, or breaks down, has no stages.
/// Each throws `Error` if its factors would not fit in memory.
using MakeGramInverse = GramInverse(const Eigen::SparseMatrix<double>& tall);
MakeGramInverse by_symmetric_shift, by_normal_equations, by_augmented_system;

}  // namespace qlsbench::measuring
