// A faulty factorisation would go unseen through `measure`, which would turn to the next.

#include <gtest/gtest.h>

#include <Eigen/Core>
#include <numbers>

#include "grids.hpp"
#include "measure/components.hpp"
#include "measure/factor/cholesky.hpp"
#include "measure/factor/pivoted.hpp"
#include "measure/factor/sparse_lu.hpp"
#include "measure/iterate/inverse_iteration.hpp"
#include "measure/iterate/shifted_iteration.hpp"
#include "measure/race.hpp"
#include "measure/survey.hpp"

namespace qlsbench::test {
namespace {

using namespace measuring;
using Complex = std::complex<double>;

/// With ones for b.
template <class Scalar>
Block block_of(const Eigen::SparseMatrix<Scalar>& a) {
  const Eigen::MatrixX<Scalar> ones = Eigen::MatrixX<Scalar>::Ones(a.rows(), 1);
  Block block;
  Components(a, 1, survey(a).symmetry, ones).extract(0, block);
  return block;
}

double cosine(int side) {
  return std::cos(std::numbers::pi / (side + 1));
}

template <class Scalar>
void expect_solves(const Eigen::SparseMatrix<Scalar>& a, Factors& factors) {
  factors.analyse();
  ASSERT_EQ(factors.factor(), Factored::factored);
  const Eigen::VectorX<Scalar> x = Eigen::VectorX<Scalar>::Random(a.rows());
  const auto parts = [](const Eigen::VectorX<Scalar>& v) -> Vector {
    return Vector::Map(reinterpret_cast<const double*>(v.data()),
                       v.size() * sizeof(Scalar) / sizeof(double));
  };
  for (const Side side : {Side::plain, Side::adjoint}) {
    Vector b = side == Side::plain ? parts(a * x) : parts(a.adjoint() * x);
    factors.solve(side, b);
    EXPECT_LT((b - parts(x)).norm(), 1e-8 * x.norm());
  }
}

TEST(PivotedFactors, SolveInEveryWay) {
  const auto expect_all_solve = [](const auto& a) {
    const Block block = block_of(a);
    for (const Pivoting pivoting : {Pivoting::sparing, Pivoting::strict, Pivoting::partial}) {
      expect_solves(a, *pivoted_factors(block, pivoting));
    }
  };
  for (const auto& [side, dimensions] : {std::pair{30, 1}, {3000, 1}, {13, 3}}) {
    SCOPED_TRACE(side);
    expect_all_solve(grid<double>(side, dimensions, -1, 1.7, -1));
    expect_all_solve(grid<double>(side, dimensions, -1.3, 2.1, -0.7));
    expect_all_solve(grid<Complex>(side, dimensions, -1, {1.7, 0.1}, -1));
    expect_all_solve(grid<Complex>(side, dimensions, {-1, 0.2}, 1.7, {-1, -0.2}));
  }
}

TEST(PivotedFactors, TurnFromKluWhenPivotingWouldFillItsFactors) {
  // The last row, which is full, is the pivot row from the first column on.
  constexpr int n = 3000;
  Eigen::SparseMatrix<double> a = grid<double>(n, 1, 1e-6, 4e-6, 1e-6);
  std::vector<Eigen::Triplet<double>> border;
  for (int i = 0; i < n - 1; ++i) {
    border.insert(border.end(), {{n - 1, i, std::pow(1.002, -i)}, {i, n - 1, 1}});
  }
  Eigen::SparseMatrix<double> bordered(n, n);
  bordered.setFromTriplets(border.begin(), border.end());
  const Block block = block_of<double>(a + bordered);
  EXPECT_EQ(SparseLu(block, SparseLu::Pivoting::sparse).factor(), Factored::unsuitable);
  const auto factors = pivoted_factors(block, Pivoting::sparing);
  factors->analyse();
  EXPECT_EQ(factors->factor(), Factored::factored);
}

TEST(Cholesky, SolvesAndTellsWhetherAShiftIsPastTheSpectrum) {
  for (const auto& [side, dimensions] : {std::pair{500, 1}, {18, 3}}) {
    SCOPED_TRACE(side);
    const auto a = grid<Complex>(side, dimensions, {0.6, 0.8}, 2.5, {0.6, -0.8});
    Cholesky factors(block_of(a), Form::plain);
    expect_solves(a, factors);
    for (const int outward : {1, -1}) {
      const double end = dimensions * (2.5 + outward * 2 * cosine(side));
      ASSERT_EQ(factors.factor(end + outward * 1e-9), Factored::factored);
      EXPECT_EQ(factors.sign(), -outward);
      ASSERT_EQ(factors.factor(end - outward * 1e-9), Factored::factored);
      EXPECT_EQ(factors.sign(), 0);
    }
  }
}

TEST(ShiftedIteration, FindsAnEndFromAnyGuess) {
  constexpr int side = 40;
  const Block block = block_of(grid<Complex>(side, 2, {0.6, 0.8}, 2.5, {0.6, -0.8}));
  Cholesky factors(block, Form::gram);
  factors.analyse();
  for (const double outward : {1, -1}) {
    const double truth = std::pow(2 * (2.5 + outward * 2 * cosine(side)), 2);
    for (const double guess : {25.0, truth - outward * 1e-3, truth, truth + outward * 1e3}) {
      const auto found = find_end_by_shifts(factors, block.size(), {outward, 25, guess}, 1e-7);
      const double shortfall = outward * (1 - found.value_or(0) / truth);
      EXPECT_GT(shortfall, -1e-12);
      EXPECT_LT(shortfall, 1e-7);
    }
  }
}

TEST(InverseIteration, RefinesPoorFactorsOrGivesNoNumber) {
  constexpr int side = 100;
  const Block block = block_of(grid<double>(side, 1, -1, 2.5, -1));
  Cholesky factors(block, Form::plain);
  factors.factor(-50);
  InverseIteration hopeless(block, factors, 4.5);
  EXPECT_FALSE(hopeless.sigma_min(1, no_time_limit));
  EXPECT_EQ(hopeless.outcome(), Outcome::not_converged);

  factors.factor(-0.001);
  InverseIteration refined(block, factors, 4.5);
  EXPECT_NEAR(refined.sigma_min(1, no_time_limit).value_or(0), 2.5 - 2 * cosine(side), 1e-8);
}

}  // namespace
}  // namespace qlsbench::test
