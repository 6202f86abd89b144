#pragma once

#include <Eigen/SparseCore>
#include <complex>
#include <variant>

namespace qlsbench {

/// Ax = b, with both triangles of A stored. Neither need be normalised.
template <class Scalar>
struct LinearSystem {
  Eigen::SparseMatrix<Scalar> matrix;
  Eigen::VectorX<Scalar> rhs;
};

using RealSystem = LinearSystem<double>;
using ComplexSystem = LinearSystem<std::complex<double>>;
using System = std::variant<RealSystem, ComplexSystem>;

}  // namespace qlsbench
