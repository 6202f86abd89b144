#pragma once

#include <Eigen/Core>

#include "basis.hpp"
#include "glpk_run.hpp"

namespace qlsbench::simplex {

/// A certain lower bound on κ(B), carried from pivot to pivot.
///
/// Any unit vectors u and y give σmax ≥ ‖Bᵀu‖ and σmin ≤ ‖Bᵀy‖, however they were found. A pivot
/// changes one entry of Bᵀu and one of Bᵀy, so a pair that showed one basis to be ill-conditioned
/// mostly shows it of the next at the price of two short dot products.
class KappaBound {
 public:
  /// For the identity of that size.
  explicit KappaBound(int size);

  /// Whether κ(B) is certainly above `limit`, round-off included.
  [[nodiscard]] bool exceeds(double limit) const;

  /// Improves u by power iteration and y by inverse iteration, until the bound exceeds `limit` or
  /// is unlikely to.
  void sharpen(const Basis& basis, const SolveGram& solve_gram, double limit);

  /// Follows B as `column` takes the place of the one at `position`.
  void replace_column(int position, std::span<const Entry> column);

 private:
  struct Witness {
    Eigen::VectorXd direction;  ///< of length 1
    Eigen::VectorXd image;      ///< Bᵀ direction
    double length = 1;          ///< of the image
  };

  [[nodiscard]] double value() const;
  void adopt_candidate(Witness& witness, const Basis& basis);

  Eigen::VectorXd noise_;
  Eigen::VectorXd candidate_;
  Witness stretched_;
  Witness squeezed_;
};

}  // namespace qlsbench::simplex
