#pragma once

#include <Eigen/Core>
#include <cmath>
#include <complex>
#include <limits>
#include <vector>

#include "measure/pattern.hpp"

namespace qlsbench::measuring {

/// A complex vector is kept as its real and imaginary parts in turn, which have the same norm.
using Vector = Eigen::VectorXd;

/// In place of an index.
inline constexpr int none = -1;

/// A matrix counts as singular if σmin ≤ this × σmax.
inline constexpr double singular_ratio = 1e-14;

/// The relative error allowed to σmax and to σmin. With that of a solve, they sum to under 1e-6.
inline constexpr double singular_value_tolerance = 4e-7;
inline constexpr double solution_tolerance = 1e-7;

/// Round-off moves an eigenvalue by about 1e-15 of the largest. Up to this ratio of the two, that
/// is far inside the tolerance.
inline constexpr double max_eigenvalue_ratio = 1e7;

/// Whether A = Aᴴ.
enum class Symmetry {
  absent,
  near,   ///< as in a file with twelve digits
  exact,  ///< the difference cannot move a singular value by what is promised
};

/// A square system in compressed columns: one connected component of a whole that is scaled so that
/// its largest entries, in A and in each b, are about 1.
struct Block {
  std::vector<int> starts;  ///< of each column in `rows`, and the end of the last
  std::vector<int> rows;    ///< rising in each column
  std::vector<double> values;
  std::vector<double> rhs;  ///< one or more, end to end
  bool is_complex = false;  ///< if so, an entry is two of the doubles
  Symmetry symmetry = Symmetry::absent;

  [[nodiscard]] int order() const { return static_cast<int>(starts.size()) - 1; }
  /// Of a `Vector`.
  [[nodiscard]] int size() const { return is_complex ? 2 * order() : order(); }
  [[nodiscard]] bool is_hermitian() const { return symmetry != Symmetry::absent; }
  [[nodiscard]] Pattern pattern() const { return {starts, rows}; }
  [[nodiscard]] Eigen::Map<const Eigen::MatrixXd> b() const {
    return {rhs.data(), size(), std::ssize(rhs) / size()};
  }

  /// Calls `use` with a pointer to the entries, of their own type.
  template <class Use>
  decltype(auto) with_entries(const Use& use) const {
    if (is_complex) return use(reinterpret_cast<const std::complex<double>*>(values.data()));
    return use(values.data());
  }
};

/// ‖A‖₁ and ‖A‖∞.
struct LargestSums {
  double column = 0;
  double row = 0;

  /// At least σmax.
  [[nodiscard]] double norm_bound() const { return std::sqrt(column * row); }
};

/// What the blocks measured so far say of the whole.
struct Totals {
  double sigma_max = 0;
  double sigma_min = std::numeric_limits<double>::infinity();
  Vector solutions_squared = {};  ///< ‖A⁻¹b‖² for each b
  LargestSums sums = {};
};

/// A solve is done when ‖b − Ax‖ ≤ `of_b` ‖b‖ + `of_x` ‖x‖.
struct AllowedResidual {
  double of_b = 0;
  double of_x = 0;
};

/// How far a search for σmin has come.
struct SigmaRange {
  double reached;  ///< σmin is at most this
  double likely;   ///< and probably at least this
};

/// How measuring a block ended.
enum class Outcome { measured, singular, not_converged };

enum class Side { plain, adjoint };

/// y = Aᴴx.
void multiply_adjoint(const Block& block, const Vector& x, Vector& y);
/// y = AAᴴx.
void multiply_gram(const Block& block, const Vector& x, Vector& y);

/// b − Ax or b − Aᴴx, summed in the precision of `Sum`: double or long double.
template <class Sum>
Vector residual(const Block& block, Side side, const Vector& x, const Vector& b);

LargestSums largest_sums(const Block& block);

/// Whether the block is Hermitian with a diagonal of one sign, as a definite one is.
bool may_be_definite(const Block& block);

}  // namespace qlsbench::measuring
