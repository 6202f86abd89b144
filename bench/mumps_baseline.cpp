// Measures a system as an expert would: sequential MUMPS with its own choices, under ARPACK.
// Prints JSON, with the elapsed and the processor seconds that follow the reading.

#include <arpack/arpack.h>
#include <dmumps_c.h>
#include <fmt/format.h>
#include <zmumps_c.h>

#include <array>
#include <chrono>
#include <ctime>
#include <functional>
#include <vector>

#include "qlsbench/matrix_market.hpp"

namespace {

using qlsbench::Error;

template <class Scalar>
using Operator = std::function<Eigen::VectorX<Scalar>(const Eigen::VectorX<Scalar>&)>;

/// In magnitude, of a Hermitian operator. A complex one is symmetric on the real and imaginary
/// parts, which lets ARPACK use Lanczos.
template <class Scalar>
double largest_eigenvalue(Eigen::Index order, const Operator<Scalar>& apply) {
  constexpr double tolerance = 1e-7;
  constexpr int basis_size = 20;
  const int n = static_cast<int>(order * sizeof(Scalar) / sizeof(double));
  std::vector<double> residual(n);
  std::vector<double> basis(std::size_t{basis_size} * n);
  std::vector<double> vectors(std::size_t{3} * n);
  std::vector<double> work(basis_size * (basis_size + 8));
  std::array<int, 11> settings{1, 0, 1'000'000, 1, 0, 0, 1};
  std::array<int, 11> places{};
  const auto vector_at = [&](int place) {
    return Eigen::VectorX<Scalar>::Map(reinterpret_cast<Scalar*>(&vectors[place - 1]), order);
  };
  int request = 0;
  int status = 0;
  while (true) {
    dsaupd_c(&request, "I", n, "LM", 1, tolerance, residual.data(), basis_size, basis.data(), n,
             settings.data(), places.data(), vectors.data(), work.data(), std::ssize(work),
             &status);
    if (std::abs(request) != 1) break;
    vector_at(places[1]) = apply(vector_at(places[0]));
  }
  if (status != 0) throw Error(fmt::format("ARPACK failed with {}", status));
  std::array<int, basis_size> selected{};
  double eigenvalue = 0;
  dseupd_c(0, "A", selected.data(), &eigenvalue, basis.data(), n, 0, "I", n, "LM", 1, tolerance,
           residual.data(), basis_size, basis.data(), n, settings.data(), places.data(),
           vectors.data(), work.data(), std::ssize(work), &status);
  return std::abs(eigenvalue);
}

template <class Scalar>
class Mumps {
 public:
  /// `symmetry` is 0 for none, 1 for definite and 2 for any other A = Aᵀ.
  Mumps(const Eigen::SparseMatrix<Scalar>& a, int symmetry) {
    for (int column = 0; column < a.cols(); ++column) {
      for (typename Eigen::SparseMatrix<Scalar>::InnerIterator it(a, column); it; ++it) {
        if (symmetry != 0 && it.index() < column) continue;
        rows_.push_back(it.index() + 1);
        columns_.push_back(column + 1);
        values_.push_back(it.value());
      }
    }
    mumps_.comm_fortran = -987654;
    mumps_.par = 1;
    mumps_.sym = symmetry;
    run(-1);
    mumps_.icntl[2] = -1;    // silent
    mumps_.icntl[13] = 100;  // per cent of room for pivoting
    mumps_.n = static_cast<int>(a.rows());
    mumps_.nnz = std::ssize(values_);
    mumps_.irn = rows_.data();
    mumps_.jcn = columns_.data();
    mumps_.a = reinterpret_cast<decltype(mumps_.a)>(values_.data());
    run(4);
  }

  Eigen::VectorX<Scalar> solve(Eigen::VectorX<Scalar> b, bool transposed = false) {
    mumps_.icntl[8] = transposed ? 0 : 1;
    mumps_.rhs = reinterpret_cast<decltype(mumps_.rhs)>(b.data());
    run(3);
    return b;
  }

 private:
  static constexpr bool is_real = std::is_same_v<Scalar, double>;

  void run(int job) {
    mumps_.job = job;
    if constexpr (is_real) {
      dmumps_c(&mumps_);
    } else {
      zmumps_c(&mumps_);
    }
    if (mumps_.infog[0] < 0) throw Error(fmt::format("MUMPS failed with {}", mumps_.infog[0]));
  }

  std::conditional_t<is_real, DMUMPS_STRUC_C, ZMUMPS_STRUC_C> mumps_{};
  std::vector<int> rows_;
  std::vector<int> columns_;
  std::vector<Scalar> values_;
};

template <class Scalar>
void measure(const qlsbench::LinearSystem<Scalar>& system) {
  using Matrix = Eigen::SparseMatrix<Scalar>;
  using Vector = Eigen::VectorX<Scalar>;
  const Matrix& a = system.matrix;
  // The expert knows these without looking, so they are found before the clocks start.
  const bool symmetric = (a - Matrix(a.transpose())).norm() <= 1e-15 * a.norm();
  const bool hermitian = (a - Matrix(a.adjoint())).norm() <= 1e-15 * a.norm();
  const Eigen::VectorXd row_sums = a.cwiseAbs() * Eigen::VectorXd::Ones(a.rows());
  const bool dominant = (2.000001 * Vector(a.diagonal()).real() - row_sums).minCoeff() > 0;

  const auto start = std::chrono::steady_clock::now();
  const std::clock_t processor_start = std::clock();
  Mumps<Scalar> factors(a, !symmetric ? 0 : hermitian && dominant ? 1 : 2);
  const double power = hermitian ? 1 : 0.5;
  const double norm =
      std::pow(largest_eigenvalue<Scalar>(a.rows(),
                                          [&](const Vector& x) {
                                            return hermitian ? Vector(a.adjoint() * x)
                                                             : Vector(a * Vector(a.adjoint() * x));
                                          }),
               power);
  const double inverse_norm =
      std::pow(largest_eigenvalue<Scalar>(
                   a.rows(),
                   [&](const Vector& x) {
                     const Vector y = factors.solve(x);
                     return hermitian ? y : Vector(factors.solve(y.conjugate(), true).conjugate());
                   }),
               power);
  const double x_norm = norm * factors.solve(system.rhs).norm() / system.rhs.norm();
  fmt::print(R"({{"kappa": {}, "max_norm": {}, "x_norm": {}, "elapsed": {}, "processor": {}}})"
             "\n",
             norm * inverse_norm, a.coeffs().abs().maxCoeff() / norm, x_norm,
             std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
             static_cast<double>(std::clock() - processor_start) / CLOCKS_PER_SEC);
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) throw Error("usage: mumps_baseline MATRIX");
  std::visit([](const auto& system) { measure(system); }, qlsbench::read_system(argv[1]));
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 1;
}
