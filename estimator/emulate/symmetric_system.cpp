#include "emulate/symmetric_system.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/IterativeLinearSolvers>
#include <complex>
#include <vector>

#include "qlsbench/error.hpp"

namespace qlsbench::emulate {
namespace {

template <class Scalar>
SymmetricSystem embed(const LinearSystem<Scalar>& system, bool hermitian, double norm) {
  constexpr bool complex = Eigen::NumTraits<Scalar>::IsComplex;
  const Eigen::Index n = system.matrix.rows();
  const Eigen::Index dilated = hermitian ? n : n + system.matrix.cols();
  const Eigen::Index rows = complex ? 2 * dilated : dilated;

  std::vector<Eigen::Triplet<double>> entries;
  const auto add = [&](Eigen::Index row, Eigen::Index column, std::complex<double> value) {
    if (value.real() != 0) {
      entries.emplace_back(row, column, value.real());
      if (complex) entries.emplace_back(dilated + row, dilated + column, value.real());
    }
    if (value.imag() != 0) {
      entries.emplace_back(row, dilated + column, -value.imag());
      entries.emplace_back(dilated + row, column, value.imag());
    }
  };
  for (Eigen::Index column = 0; column < system.matrix.cols(); ++column) {
    using Entry = typename Eigen::SparseMatrix<Scalar>::InnerIterator;
    for (Entry entry(system.matrix, column); entry; ++entry) {
      const std::complex<double> value = entry.value() / norm;
      if (hermitian) {
        add(entry.row(), column, value);
      } else {
        add(entry.row(), n + column, value);
        add(n + column, entry.row(), std::conj(value));
      }
    }
  }

  SymmetricSystem symmetric;
  symmetric.matrix.resize(rows, rows);
  symmetric.matrix.setFromTriplets(entries.begin(), entries.end());
  symmetric.rhs.setZero(rows);
  symmetric.rhs.head(n) = system.rhs.real();
  if constexpr (complex) symmetric.rhs.segment(dilated, n) = system.rhs.imag();
  // In two steps, since the squares of a user's b may overflow or vanish.
  symmetric.rhs /= symmetric.rhs.lpNorm<Eigen::Infinity>();
  symmetric.rhs.normalize();
  return symmetric;
}

}  // namespace

SymmetricSystem diagonal_system(const Eigen::VectorXd& eigenvalues, const Eigen::VectorXd& rhs) {
  SymmetricSystem system{.matrix = {}, .rhs = rhs, .diagonal = true};
  system.matrix.resize(rhs.size(), rhs.size());
  system.matrix.setIdentity();
  system.matrix.coeffs() = eigenvalues;
  return system;
}

SymmetricSystem symmetric_form(const System& system, const Measurement& measurement) {
  const double norm = measurement.norm.value_or(1);
  return std::visit([&](const auto& typed) { return embed(typed, measurement.hermitian, norm); },
                    system);
}

Shape symmetric_shape(const Measurement& measurement, std::int64_t rows, bool complex) {
  const double dilation = measurement.hermitian ? 1 : 2;
  return {.rows = dilation * (complex ? 2 : 1) * static_cast<double>(measurement.n + rows) / 2,
          .entries = dilation * (complex ? 4 : 1) * static_cast<double>(measurement.nnz)};
}

SymmetricSystem diagonalised(const SymmetricSystem& system) {
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> eigen(Eigen::MatrixXd(system.matrix));
  if (eigen.info() != Eigen::Success) throw Error("the eigenvalues did not converge");
  // Polynomials of high degree explode just outside [−1, 1].
  return diagonal_system(eigen.eigenvalues().cwiseMax(-1).cwiseMin(1),
                         eigen.eigenvectors().transpose() * system.rhs);
}

SymmetricSystem within_range(const SymmetricSystem& system, double cutoff) {
  const Eigen::VectorXd eigenvalues = system.matrix.coeffs();
  std::vector<Eigen::Index> kept;
  for (Eigen::Index i = 0; i < eigenvalues.size(); ++i) {
    if (std::abs(eigenvalues[i]) > cutoff) kept.push_back(i);
  }
  return diagonal_system(eigenvalues(kept), system.rhs(kept).normalized());
}

void multiply(const SymmetricSystem& system, double scale, const Eigen::VectorXd& vector,
              Eigen::VectorXd& product) {
  if (system.diagonal) {
    product = scale * system.matrix.coeffs() * vector.array();
  } else {
    product.noalias() = system.matrix * vector;
    product *= scale;
  }
}

Solution solve(const SymmetricSystem& system, double kappa) {
  if (system.diagonal) {
    return {(system.rhs.array() / system.matrix.coeffs()).matrix().normalized(), 0};
  }
  // On the normal equations, since A may be indefinite.
  Eigen::LeastSquaresConjugateGradient<decltype(system.matrix), Eigen::IdentityPreconditioner>
      gradients(system.matrix);
  gradients.setTolerance(Eigen::NumTraits<double>::epsilon() / kappa);
  gradients.setMaxIterations(static_cast<Eigen::Index>(100 * kappa));
  const Eigen::VectorXd x = gradients.solve(system.rhs);
  Eigen::VectorXd product;
  multiply(system, 1, x, product);
  return {x.normalized(), 2 * kappa * (system.rhs - product).norm() / x.norm()};
}

}  // namespace qlsbench::emulate
