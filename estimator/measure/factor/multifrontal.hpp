#pragma once

#include <Eigen/SparseCore>
#include <complex>
#include <memory>

#include "measure/factor/factors.hpp"
#include "measure/factor/ordering.hpp"

namespace qlsbench::measuring {

enum class Structure {
  general,    ///< LU
  symmetric,  ///< A = Aᵀ, without conjugation: LDLᵀ of the lower triangle
  definite,   ///< the same without pivoting, which is stable only if A is definite
};

struct MultifrontalOptions {
  Structure structure = Structure::general;
  /// A pivot must be this share of its column's largest entry. More is safer and slower.
  double pivot_threshold = 0.01;
  /// If positive, A is not scaled, and a pivot whose row is under this × ‖A‖ is counted as null
  /// and taken as 1. A solve then gives one of the solutions, if there is any.
  double null_pivot = 0;
  /// The order of minimum degree, if that is known already.
  const Ordering* ordering = nullptr;
};

/// The factors of a square sparse matrix, by MUMPS, in the better of a minimum-degree and a
/// nested-dissection order. `Scalar` is `double` or `std::complex<double>`. Any number of these may
/// be in use on any threads, but they take turns.
template <class Scalar>
class Multifrontal {
 public:
  /// Copies and analyses the matrix. Throws `std::bad_alloc` if even that does not fit in memory.
  Multifrontal(Pattern pattern, const Scalar* values, const MultifrontalOptions& options);
  /// The matrix must be compressed.
  Multifrontal(const Eigen::SparseMatrix<Scalar>& matrix, const MultifrontalOptions& options);
  ~Multifrontal();

  [[nodiscard]] FactorCost cost() const;

  /// Factors A + shift·I, and may be called again. It gives `out_of_memory` rather than take more
  /// than is free, and `singular` at a zero pivot; or for `definite`, `unsuitable`.
  Factored factor(double shift = 0);

  [[nodiscard]] int null_pivots() const;
  /// For a real matrix that is not `general`: how many eigenvalues are negative.
  [[nodiscard]] int negative_pivots() const;

  /// Overwrites each column b with A⁻¹b or A⁻ᴴb. May throw `std::bad_alloc`.
  void solve(Side side, Eigen::Ref<Eigen::MatrixX<Scalar>> columns);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// What `Multifrontal` would cost, before it is made.
FactorCost multifrontal_cost(Fill fill, Structure structure, bool is_complex);

/// Whether to use it rather than a method without dense kernels that takes `other_time`. That one
/// wins a near tie, as it never waits for another thread.
bool prefers_multifrontal(const FactorCost& cost, double other_time);

extern template class Multifrontal<double>;
extern template class Multifrontal<std::complex<double>>;

}  // namespace qlsbench::measuring
