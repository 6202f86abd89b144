#include "qlsbench/measure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <new>
#include <vector>

#include "measure/components.hpp"
#include "measure/dense_block.hpp"
#include "measure/sparse_block.hpp"
#include "measure/survey.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench {
namespace {

using namespace measuring;

/// The power of two that takes `largest` into [1, 2), which rounds nothing.
double scale_for(double largest, std::string_view what) {
  if (largest == 0) return 1;
  if (!std::isnormal(largest)) {
    throw Error(
        fmt::format("all entries of the {} are under 2.2e-308, where doubles lose digits", what));
  }
  return std::ldexp(1.0, -std::ilogb(largest));
}

/// Each a + ib becomes [[a, −b], [b, a]]. This keeps the singular values, each now twice, the norms
/// of b and x, and symmetry, so the rest of the work is real.
RealSystem real_form(const ComplexSystem& system) {
  const Eigen::Index n = system.matrix.cols();
  if (4 * system.matrix.nonZeros() > std::numeric_limits<int>::max()) {
    throw Error("the complex matrix has more than 536,870,911 entries, which is the limit");
  }
  RealSystem real{{2 * n, 2 * n}, Vector(2 * n)};
  real.matrix.reserve(4 * system.matrix.nonZeros());
  for (Eigen::Index column = 0; column < 2 * n; ++column) {
    real.matrix.startVec(column);
    const bool first = column % 2 == 0;
    for (decltype(system.matrix)::InnerIterator it(system.matrix, column / 2); it; ++it) {
      const std::complex<double> z = it.value();
      real.matrix.insertBack(2 * it.row(), column) = first ? z.real() : -z.imag();
      real.matrix.insertBack(2 * it.row() + 1, column) = first ? z.imag() : z.real();
    }
    real.rhs[column] = first ? system.rhs[column / 2].real() : system.rhs[column / 2].imag();
  }
  real.matrix.finalize();
  return real;
}

const RealSystem& real_form(const RealSystem& system) {
  return system;
}

double largest_modulus(const RealSystem& /*system*/, const Survey& entries, double scale) {
  return entries.largest_part * scale;
}

double largest_modulus(const ComplexSystem& system, const Survey& /*entries*/, double scale) {
  double largest = 0;
  for (const auto& z : system.matrix.coeffs()) largest = std::max(largest, std::norm(z * scale));
  return std::sqrt(largest);
}

Outcome measure_blocks(const Components& components, Totals& totals) {
  if (!components.all_square()) return Outcome::singular;
  totals = components.singletons();
  Outcome worst = Outcome::measured;
  const auto is_singular = [&] { return totals.sigma_min <= singular_ratio * totals.sigma_max; };
  Block block;
  for (int component = 0; component < components.count() && !is_singular(); ++component) {
    components.extract(component, block);
    const Outcome outcome = block.size() <= max_dense_size ? measure_dense_block(block, totals)
                                                           : measure_sparse_block(block, totals);
    if (outcome == Outcome::singular) return outcome;
    if (outcome == Outcome::not_converged) worst = outcome;
  }
  return is_singular() ? Outcome::singular : worst;
}

template <class Scalar>
Measurement measure_canonical(const LinearSystem<Scalar>& system) {
  const Survey entries = survey(system.matrix);
  Measurement result{.status = Status::singular,
                     .n = system.matrix.rows(),
                     .nnz = entries.nnz,
                     .sparsity = entries.sparsity,
                     .hermitian = entries.hermitian};
  if (result.nnz < result.n) return result;

  const RealSystem& real = real_form(system);
  const Scales scales{scale_for(entries.largest_part, "matrix"),
                      scale_for(real.rhs.cwiseAbs().maxCoeff(), "right-hand side")};
  Totals totals;
  const Outcome outcome = measure_blocks(Components(real, scales, entries.hermitian), totals);
  if (outcome == Outcome::not_converged) result.status = Status::not_converged;
  if (outcome != Outcome::measured) return result;

  // Clamping keeps round-off from carrying a number out of its range.
  const double largest = largest_modulus(system, entries, scales.matrix);
  const double norm = std::max(totals.sigma_max, largest);
  if (std::isfinite(norm / scales.matrix)) result.norm = norm / scales.matrix;
  result.kappa = std::max(1.0, norm / totals.sigma_min);
  result.max_norm = largest / norm;
  const double rhs_norm = (real.rhs * scales.rhs).norm();
  result.status = rhs_norm == 0 ? Status::zero_rhs : Status::ok;
  if (result.status == Status::ok) {
    result.x_norm =
        std::clamp(norm * std::sqrt(totals.solution_squared) / rhs_norm, 1.0, *result.kappa);
  }
  return result;
}

template <class Scalar>
Measurement check_and_measure(const LinearSystem<Scalar>& system) try {
  const Eigen::SparseMatrix<Scalar>& matrix = system.matrix;
  if (matrix.rows() != matrix.cols()) {
    throw Error(
        fmt::format("the matrix is {} x {}, which is not square", matrix.rows(), matrix.cols()));
  }
  if (matrix.rows() == 0) throw Error("the matrix is empty");
  if (system.rhs.size() != matrix.rows()) {
    throw Error(fmt::format("the right-hand side has length {}, but the matrix has {} rows",
                            system.rhs.size(), matrix.rows()));
  }
  if (!system.rhs.allFinite()) throw Error("an entry of the right-hand side is not finite");
  if (is_canonical(matrix)) return measure_canonical(system);

  std::vector<Eigen::Triplet<Scalar>> entries;
  entries.reserve(matrix.nonZeros());
  for (int column = 0; column < matrix.cols(); ++column) {
    for (typename Eigen::SparseMatrix<Scalar>::InnerIterator it(matrix, column); it; ++it) {
      entries.emplace_back(it.index(), column, it.value());
    }
  }
  LinearSystem<Scalar> sorted{{matrix.rows(), matrix.cols()}, system.rhs};
  sorted.matrix.setFromTriplets(entries.begin(), entries.end());
  return measure_canonical(sorted);
} catch (const std::bad_alloc&) {
  throw Error("not enough memory to measure the matrix");
}

}  // namespace

Measurement measure(const RealSystem& system) {
  return check_and_measure(system);
}

Measurement measure(const ComplexSystem& system) {
  return check_and_measure(system);
}

Measurement measure(const System& system) {
  return std::visit([](const auto& typed) { return measure(typed); }, system);
}

}  // namespace qlsbench
