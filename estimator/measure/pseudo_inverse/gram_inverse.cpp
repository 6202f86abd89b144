#include "measure/pseudo_inverse/gram_inverse.hpp"

#include <memory>

#include "measure/entries.hpp"
#include "measure/factor/multifrontal.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::measuring {
namespace {

using Eigen::Index;
using Eigen::VectorXd;
using Matrix = Eigen::SparseMatrix<double>;
using Solve = std::function<void(VectorXd&)>;

Matrix shifted(const Matrix& matrix, double shift) {
  Matrix identity(matrix.rows(), matrix.cols());
  identity.setIdentity();
  return matrix + shift * identity;
}

/// Solves with a symmetric matrix, or is empty if its factorisation breaks down. Pivoting by a
/// threshold loses digits, which `refinements` steps against the matrix itself win back.
Solve solver_for(const Matrix& matrix, bool may_be_definite, int refinements) {
  std::shared_ptr<Multifrontal<double>> factors;
  const auto factor_as = [&](Structure structure) {
    factors.reset();
    factors = std::make_shared<Multifrontal<double>>(matrix, MultifrontalOptions{structure});
    const Factored result = factors->factor();
    if (result == Factored::out_of_memory) {
      throw Error("the factors for the pseudo-inverse would not fit in memory");
    }
    return result == Factored::factored;
  };
  const auto is_definite = [&] {
    return factor_as(Structure::definite) && factors->negative_pivots() % matrix.rows() == 0;
  };
  if (may_be_definite && is_definite()) {
    return [factors](VectorXd& v) { factors->solve(Side::plain, v); };
  }
  if (!factor_as(Structure::symmetric)) return {};
  return [factors, matrix, refinements](VectorXd& v) {
    const VectorXd rhs = v;
    factors->solve(Side::plain, v);
    for (int i = 0; i < refinements; ++i) {
      VectorXd correction = rhs - matrix * v;
      factors->solve(Side::plain, correction);
      v += correction;
    }
  };
}

}  // namespace

bool is_symmetric(const Matrix& tall) {
  if (tall.rows() != tall.cols()) return false;
  const Matrix asymmetry = tall - Matrix(tall.transpose());
  return asymmetry.coeffs().abs().maxCoeff() <= 2.5e-16;
}

bool has_sparse_gram(const Matrix& tall) {
  VectorXd in_row = VectorXd::Zero(tall.rows());
  for (Index k = 0; k < tall.nonZeros(); ++k) ++in_row[tall.innerIndexPtr()[k]];
  return in_row.squaredNorm() <= 100 * in_row.sum();
}

// For a symmetric T, (T + δ)⁻² with a δ just over round-off stands in.
GramInverse by_symmetric_shift(const Matrix& tall) {
  constexpr double delta = 4e-15;
  if (!is_symmetric(tall)) return {};
  const VectorXd diagonal = tall.diagonal();
  const bool positive = diagonal.minCoeff() > 0;
  const bool negative = diagonal.maxCoeff() < 0;
  const Solve solve = solver_for(shifted(tall, negative ? -delta : delta), positive || negative, 1);
  if (!solve) return {};
  return {.stages = {solve, solve}};
}

GramInverse by_normal_equations(const Matrix& tall) {
  constexpr double delta_squared = 1e-13;
  if (!has_sparse_gram(tall)) return {};
  const Solve solve = solver_for(shifted(tall.transpose() * tall, delta_squared), true, 0);
  if (!solve) return {};
  // Squaring makes the relative error 1e-16 κ².
  return {.stages = {solve}, .delta_squared = delta_squared, .least_resolved = 3e-5};
}

// [[δ, T], [Tᵀ, −δ]] takes (r, y) to (0, −v/δ) just when (TᵀT + δ²) y = v, and squares nothing.
GramInverse by_augmented_system(const Matrix& tall) {
  constexpr double delta = 1e-12;
  const Index rows = tall.rows();
  const Index size = rows + tall.cols();
  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(size + 2 * tall.nonZeros());
  for (Index i = 0; i < size; ++i) entries.emplace_back(i, i, i < rows ? delta : -delta);
  for_each_entry(tall, [&](Index row, Index column, double value) {
    entries.emplace_back(row, rows + column, value);
    entries.emplace_back(rows + column, row, value);
  });
  Matrix augmented(size, size);
  augmented.setFromTriplets(entries.begin(), entries.end());
  const Solve solve = solver_for(augmented, false, 2);
  if (!solve) return {};
  const auto stage = [solve, size](VectorXd& v) {
    VectorXd both = VectorXd::Zero(size);
    both.tail(v.size()) = v / -delta;
    solve(both);
    v = both.tail(v.size());
  };
  return {.stages = {stage}, .delta_squared = delta * delta};
}

}  // namespace qlsbench::measuring
