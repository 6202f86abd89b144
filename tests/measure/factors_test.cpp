#include <gtest/gtest.h>

#include <map>
#include <random>
#include <vector>

#include "measure/factor/sparse_cholesky.hpp"
#include "measure/iterate/inverse_iteration.hpp"

namespace qlsbench::measuring {
namespace {

/// `sign` times the sum of shift·I and the Laplacian of a random connected graph. Its eigenvalue
/// for b, the vector of ones, is sign·shift.
Block shifted_laplacian(int n, int edges, double shift, double sign, std::mt19937_64& random) {
  std::vector<std::map<int, double>> columns(n);
  for (int i = 0; i < n; ++i) {
    columns[i][i] += shift;
    for (int edge = 0; edge < edges && i > 0; ++edge) {
      const int j = static_cast<int>(random() % i);
      columns[i][i] += 1;
      columns[j][j] += 1;
      columns[i][j] -= 1;
      columns[j][i] -= 1;
    }
  }
  Block block{.starts = {0}, .rows = {}, .values = {}, .rhs = {}, .symmetric = true};
  for (const auto& column : columns) {
    for (const auto& [row, value] : column) {
      block.rows.push_back(row);
      block.values.push_back(sign * value);
    }
    block.starts.push_back(static_cast<int>(block.rows.size()));
    block.rhs.push_back(1);
  }
  return block;
}

// A faulty Cholesky factor would go unseen through `measure`, which would turn to LU factors.
TEST(SparseCholesky, SolvesDefiniteSystemsOfAnyFill) {
  for (int seed = 0; seed < 60; ++seed) {
    std::mt19937_64 random(seed);
    const int n = 1 + static_cast<int>(random() % 400);
    const Block block = shifted_laplacian(n, 1 + seed % 7, 0.5, seed % 2 == 0 ? 1 : -1, random);
    ASSERT_TRUE(SparseCholesky::may_suit(block));
    SparseCholesky factors(block);
    ASSERT_EQ(factors.factor(), Factors::Result::factored);
    const Vector x = Vector::LinSpaced(n, 1, 2);
    Vector b(n);
    multiply_transposed(block, x, b);
    factors.solve(Side::plain, b);
    EXPECT_LT((b - x).norm(), 1e-12 * x.norm()) << seed;
  }
}

TEST(SparseCholesky, DeclinesAnIndefiniteMatrix) {
  std::mt19937_64 random(1);
  const Block block = shifted_laplacian(100, 3, -0.5, 1, random);
  EXPECT_EQ(SparseCholesky(block).factor(), Factors::Result::unsuitable);
}

TEST(InverseIteration, RefinesPoorFactorsOrGivesNoNumber) {
  const auto with_shift = [](double shift) {
    std::mt19937_64 random(1);
    return shifted_laplacian(100, 3, shift, 1, random);
  };
  const auto measure_with_factors_of = [&](const Block& other, Totals& totals) {
    SparseCholesky factors(other);
    factors.factor();
    return iterate_on_inverse(with_shift(0.5), factors, totals);
  };
  Totals totals{.sigma_max = 20};
  EXPECT_EQ(measure_with_factors_of(with_shift(50), totals), Outcome::not_converged);
  EXPECT_EQ(totals.solution_squared, 0);
  EXPECT_EQ(measure_with_factors_of(with_shift(0.501), totals), Outcome::measured);
  EXPECT_NEAR(totals.sigma_min, 0.5, 1e-9);
  EXPECT_NEAR(totals.solution_squared, 100 / 0.25, 1e-9);
}

}  // namespace
}  // namespace qlsbench::measuring
