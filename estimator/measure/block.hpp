#pragma once

#include <Eigen/Core>
#include <limits>
#include <vector>

namespace qlsbench::measuring {

using Vector = Eigen::VectorXd;

/// In place of an index.
inline constexpr int none = -1;

/// A matrix counts as singular if σmin ≤ this × σmax.
inline constexpr double singular_ratio = 1e-14;

/// The relative error allowed to σmax and to σmin. With that of a solve, they sum to under 1e-6.
inline constexpr double singular_value_tolerance = 4e-7;
inline constexpr double solution_tolerance = 1e-7;

/// A square real system in compressed columns: one connected component of a whole that is scaled
/// so that its largest entries, in A and in b, are about 1.
struct Block {
  std::vector<int> starts;  ///< of each column in `rows` and `values`, and the end of the last
  std::vector<int> rows;
  std::vector<double> values;
  std::vector<double> rhs;
  bool symmetric = false;  ///< up to round-off

  [[nodiscard]] int size() const { return static_cast<int>(rhs.size()); }
  [[nodiscard]] Eigen::Map<const Vector> b() const { return {rhs.data(), size()}; }
};

/// What the blocks measured so far say of the whole.
struct Totals {
  double sigma_max = 0;
  double sigma_min = std::numeric_limits<double>::infinity();
  double solution_squared = 0;  ///< ‖A⁻¹b‖²
};

/// How measuring a block ended.
enum class Outcome { measured, singular, not_converged };

enum class Side { plain, adjoint };

/// y = Aᵀx.
void multiply_transposed(const Block& block, const Vector& x, Vector& y);
/// y = AAᵀx.
void multiply_gram(const Block& block, const Vector& x, Vector& y);

/// b − Ax or b − Aᵀx, summed in the precision of `Sum`: double or long double.
template <class Sum>
Vector residual(const Block& block, Side side, const Vector& x, const Vector& b);

/// √(‖A‖₁ ‖A‖∞), which is at least σmax.
double norm_bound(const Block& block);

}  // namespace qlsbench::measuring
