#pragma once

#include <Eigen/SparseCore>

#include "qlsbench/parameters.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::emulate {

/// A real symmetric A of norm 1, and a b of norm 1.
struct SymmetricSystem {
  Eigen::SparseMatrix<double, Eigen::RowMajor> matrix;
  Eigen::VectorXd rhs;
  bool diagonal = false;  ///< then `matrix.coeffs()` are the eigenvalues, one a row
};

/// The size of a `SymmetricSystem`.
struct Shape {
  double rows;
  double entries;
};

inline Shape shape_of(const SymmetricSystem& system) {
  return {static_cast<double>(system.matrix.rows()), static_cast<double>(system.matrix.nonZeros())};
}

SymmetricSystem diagonal_system(const Eigen::VectorXd& eigenvalues, const Eigen::VectorXd& rhs);

/// The system that a solver sees, in real numbers: A is normalised, dilated to [[0, A], [A†, 0]]
/// if it is not Hermitian, and written as [[Re, −Im], [Im, Re]] if it is complex. The last step
/// changes neither the eigenvalues nor b's weight on each, and no emulation depends on more.
SymmetricSystem symmetric_form(const System& system, const Measurement& measurement);
Shape symmetric_shape(const Measurement& measurement, std::int64_t rows, bool complex);

/// The same system in its basis of eigenvectors, by a dense decomposition.
SymmetricSystem diagonalised(const SymmetricSystem& system);

/// A diagonal system without its eigenvalues up to `cutoff`, and with b projected on the rest.
SymmetricSystem within_range(const SymmetricSystem& system, double cutoff);

/// `product` = `scale` A `vector`.
void multiply(const SymmetricSystem& system, double scale, const Eigen::VectorXd& vector,
              Eigen::VectorXd& product);

struct Solution {
  Eigen::VectorXd state;  ///< A⁻¹b, normalised
  double error;           ///< a bound on its distance from the true one, from the residual
};
/// By division or by conjugate gradients, which share nothing with the emulations.
Solution solve(const SymmetricSystem& system, double kappa);

}  // namespace qlsbench::emulate
