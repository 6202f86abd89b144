#include "qlsbench/measure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <new>
#include <vector>

#include "measure/components.hpp"
#include "measure/dense_block.hpp"
#include "measure/measured_system.hpp"
#include "measure/progress.hpp"
#include "measure/solve_time.hpp"
#include "measure/sparse_block.hpp"
#include "measure/survey.hpp"
#include "os/second_core.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench {
namespace {

using namespace measuring;
using Complex = std::complex<double>;

/// The power of two that takes `largest` into [1, 2), which rounds nothing.
double scale_for(double largest, std::string_view what) {
  if (largest == 0) return 1;
  if (!std::isnormal(largest)) {
    throw Error(
        fmt::format("all entries of the {} are under 2.2e-308, where doubles lose digits", what));
  }
  return std::ldexp(1.0, -std::ilogb(largest));
}

template <class Scalar>
void scale_columns(Eigen::MatrixX<Scalar>& rhs) {
  for (auto b : rhs.colwise()) {
    const Eigen::Map<const Vector> parts(reinterpret_cast<const double*>(b.data()),
                                         b.size() * sizeof(Scalar) / sizeof(double));
    b *= scale_for(parts.cwiseAbs().maxCoeff(), "right-hand side");
  }
}

double largest_modulus(const Eigen::SparseMatrix<double>& /*a*/, const Survey& entries,
                       double scale) {
  return entries.largest_part * scale;
}

double largest_modulus(const Eigen::SparseMatrix<Complex>& a, const Survey& /*entries*/,
                       double scale) {
  double largest = 0;
  for (const Complex& z : a.coeffs()) largest = std::max(largest, std::norm(z * scale));
  return std::sqrt(largest);
}

template <class Scalar>
Outcome measure_blocks(const Components<Scalar>& components, Totals& totals) {
  if (!components.all_square()) return Outcome::singular;
  totals = components.singletons();
  Outcome worst = Outcome::measured;
  const auto is_singular = [&] { return totals.sigma_min <= singular_ratio * totals.sigma_max; };
  Block block;
  for (int component = 0; component < components.count() && !is_singular(); ++component) {
    components.extract(component, block);
    const LargestSums sums = largest_sums(block);
    totals.sums = {std::max(totals.sums.column, sums.column), std::max(totals.sums.row, sums.row)};
    const Outcome outcome = block.size() <= max_dense_size
                                ? measure_dense_block(block, totals)
                                : measure_sparse_block(block, sums.norm_bound(), totals);
    if (outcome == Outcome::singular) return outcome;
    if (outcome == Outcome::not_converged) worst = outcome;
  }
  return is_singular() ? Outcome::singular : worst;
}

Outcome measure_scaled(const Eigen::SparseMatrix<double>& a, double scale,
                       measuring::Symmetry symmetry, const Eigen::MatrixXd& rhs, Totals& totals) {
  return measure_blocks(Components(a, scale, symmetry, rhs), totals);
}

Outcome measure_scaled(const Eigen::SparseMatrix<Complex>& a, double scale,
                       measuring::Symmetry symmetry, const Eigen::MatrixXcd& rhs, Totals& totals) {
  if (!a.coeffs().imag().isZero(0)) {
    return measure_blocks(Components(a, scale, symmetry, rhs), totals);
  }
  // A real matrix takes a quarter of the flops, and solves for the two parts of a b apart.
  Eigen::MatrixXd parts(rhs.rows(), 2 * rhs.cols());
  parts << rhs.real(), rhs.imag();
  const Outcome outcome = measure_scaled(a.real(), scale, symmetry, parts, totals);
  if (Vector& squares = totals.solutions_squared; outcome == Outcome::measured) {
    squares = Vector(squares.head(rhs.cols()) + squares.tail(rhs.cols()));
  }
  return outcome;
}

template <class Scalar>
std::vector<Measurement> measure_canonical(const Eigen::SparseMatrix<Scalar>& a,
                                           Eigen::MatrixX<Scalar> rhs) {
  const Survey entries = survey(a);
  Measurement common{.status = Status::singular,
                     .n = a.rows(),
                     .nnz = entries.nnz,
                     .sparsity = entries.sparsity,
                     .hermitian = entries.symmetry != measuring::Symmetry::absent};
  if (common.nnz < common.n) return std::vector(rhs.cols(), common);

  const double scale = scale_for(entries.largest_part, "matrix");
  scale_columns(rhs);
  Totals totals;
  const Outcome outcome = measure_scaled(a, scale, entries.symmetry, rhs, totals);
  if (outcome == Outcome::not_converged) common.status = Status::not_converged;
  if (outcome != Outcome::measured) return std::vector(rhs.cols(), common);

  // Clamping keeps round-off from carrying a number out of its range.
  const double largest = largest_modulus(a, entries, scale);
  const double norm = std::max(totals.sigma_max, largest);
  if (std::isfinite(norm / scale)) common.norm = norm / scale;
  common.kappa = std::max(1.0, norm / totals.sigma_min);
  common.max_norm = largest / norm;
  common.sum_norm = std::max(1.0, totals.sums.norm_bound() / norm);
  std::vector results(rhs.cols(), common);
  for (Eigen::Index i = 0; i < rhs.cols(); ++i) {
    const double rhs_norm = rhs.col(i).norm();
    results[i].status = rhs_norm == 0 ? Status::zero_rhs : Status::ok;
    if (rhs_norm == 0) continue;
    results[i].x_norm =
        std::clamp(norm * std::sqrt(totals.solutions_squared[i]) / rhs_norm, 1.0, *common.kappa);
  }
  return results;
}

/// The system's own b and the further ones, as columns. Throws `Error` unless they fit A.
template <class Scalar>
Eigen::MatrixX<Scalar> checked_columns(const LinearSystem<Scalar>& system,
                                       std::span<const Eigen::VectorXcd> further_rhs) {
  const Eigen::Index n = system.matrix.rows();
  if (system.matrix.cols() != n) {
    throw Error(fmt::format("the matrix is {} x {}, which is not square", n, system.matrix.cols()));
  }
  if (n == 0) throw Error("the matrix is empty");
  const auto check = [n](const auto& b) {
    if (b.size() != n) {
      throw Error(fmt::format("the right-hand side has length {}, but the matrix has {} rows",
                              b.size(), n));
    }
    if (!b.allFinite()) throw Error("an entry of the right-hand side is not finite");
  };
  check(system.rhs);
  Eigen::MatrixX<Scalar> columns(n, 1 + further_rhs.size());
  columns.col(0) = system.rhs;
  for (Eigen::Index i = 1; const Eigen::VectorXcd& b : further_rhs) {
    check(b);
    if constexpr (std::is_same_v<Scalar, double>) {
      if (!b.imag().isZero(0)) throw Error("a real system has a complex right-hand side");
      columns.col(i++) = b.real();
    } else {
      columns.col(i++) = b;
    }
  }
  return columns;
}

/// Calls `use` with the matrix in canonical form and the right-hand sides.
template <class Scalar, class Use>
auto with_canonical(const LinearSystem<Scalar>& system,
                    std::span<const Eigen::VectorXcd> further_rhs, const Use& use) try {
  Eigen::MatrixX<Scalar> rhs = checked_columns(system, further_rhs);
  if (is_canonical(system.matrix)) return use(system.matrix, std::move(rhs));
  return use(canonical(system.matrix), std::move(rhs));
} catch (const std::bad_alloc&) {
  throw Error("not enough memory to measure the matrix");
}

template <class Scalar>
std::vector<Measurement> measure_typed(const LinearSystem<Scalar>& system,
                                       std::span<const Eigen::VectorXcd> further_rhs) {
  const Step step("splitting the matrix into blocks");
  return with_canonical(system, further_rhs, measure_canonical<Scalar>);
}

template <class Scalar>
double time_canonical(const Eigen::SparseMatrix<Scalar>& a, Eigen::MatrixX<Scalar> rhs) {
  const Stopwatch whole;
  const Survey entries = survey(a);
  scale_columns(rhs);
  const Components components(a, scale_for(entries.largest_part, "matrix"), entries.symmetry, rhs);
  if (!components.all_square()) throw Error("the matrix is singular");
  double seconds_lost = 0;  // on the slower of the ways that are tried
  Block block;
  for (int component = 0; component < components.count(); ++component) {
    components.extract(component, block);
    const Stopwatch trials;
    const double best = seconds_to_solve_block(block);
    seconds_lost += trials.seconds() - best;
  }
  return whole.seconds() - seconds_lost;
}

}  // namespace

Measurement measure(const RealSystem& system) {
  return measure_typed(system, {}).front();
}

Measurement measure(const ComplexSystem& system) {
  return measure_typed(system, {}).front();
}

Measurement measure(const System& system) {
  return measure_each(system, {}).front();
}

std::vector<Measurement> measure_each(const System& system,
                                      std::span<const Eigen::VectorXcd> further_rhs) {
  return std::visit([&](const auto& typed) { return measure_typed(typed, further_rhs); }, system);
}

double seconds_to_solve(const System& system) {
  const Step step("timing a classical solve");
  const OneCore one_core;
  return std::visit(
      []<class Scalar>(const LinearSystem<Scalar>& typed) {
        return with_canonical(typed, {}, time_canonical<Scalar>);
      },
      system);
}

}  // namespace qlsbench
