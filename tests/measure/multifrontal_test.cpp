#include "measure/factor/multifrontal.hpp"

#include <gtest/gtest.h>

#include <future>
#include <numbers>
#include <random>

#include "grids.hpp"

namespace qlsbench::test {
namespace {

using namespace measuring;
using Complex = std::complex<double>;

template <class Scalar>
void expect_solves(const Eigen::SparseMatrix<Scalar>& a, Structure structure) {
  Multifrontal<Scalar> factors(a, {.structure = structure});
  ASSERT_EQ(factors.factor(), Factored::factored);
  for (const int columns : {1, 3}) {
    const Eigen::MatrixX<Scalar> x = Eigen::MatrixX<Scalar>::Random(a.rows(), columns);
    Eigen::MatrixX<Scalar> plain = a * x;
    Eigen::MatrixX<Scalar> adjoint = a.adjoint() * x;
    factors.solve(Side::plain, plain);
    factors.solve(Side::adjoint, adjoint);
    EXPECT_LT((plain - x).norm(), 1e-8 * x.norm());
    EXPECT_LT((adjoint - x).norm(), 1e-8 * x.norm());
  }
}

// The cube of 24 is large enough for nested dissection and for products on two threads.
TEST(Multifrontal, SolvesWithEachStructureAndItsAdjoint) {
  for (const int side : {1, 3, 24}) {
    SCOPED_TRACE(side);
    expect_solves(grid<double>(side, 3, -1, 2, -1), Structure::definite);
    expect_solves(grid<double>(side, 3, -1, 1.7, -1), Structure::symmetric);
    expect_solves(grid<double>(side, 3, -1.3, 2, -0.7), Structure::general);
    expect_solves(grid<Complex>(side, 3, -1, {1.7, 0.1}, -1), Structure::symmetric);
    expect_solves(grid<Complex>(side, 3, {-1, 0.2}, {2, 0.1}, -0.7), Structure::general);
  }
}

TEST(Multifrontal, SolvesWhenTheRowsAreShuffled) {
  const auto a = grid<Complex>(12, 3, {-1, 0.2}, {2, 0.1}, -0.7);
  Eigen::PermutationMatrix<Eigen::Dynamic> shuffle(a.rows());
  shuffle.setIdentity();
  std::shuffle(shuffle.indices().begin(), shuffle.indices().end(), std::mt19937_64(1));
  expect_solves<Complex>(shuffle * a, Structure::general);
}

TEST(Multifrontal, SolvesWhenTheDiagonalIsSmall) {
  expect_solves(grid<double>(20, 3, -1, 1e-3, -1), Structure::symmetric);
  expect_solves(grid<double>(9, 3, -1, 1e-3, 1), Structure::general);
}

TEST(Multifrontal, CountsTheEigenvaluesUnderAShift) {
  constexpr int n = 100;
  Multifrontal<double> factors(grid<double>(n, 1, -1, 2, -1), {.structure = Structure::symmetric});
  for (const int count : {0, 7, 60}) {
    const double shift = 2 - 2 * std::cos((count + 0.5) * std::numbers::pi / (n + 1));
    ASSERT_EQ(factors.factor(-shift), Factored::factored);
    EXPECT_EQ(factors.negative_pivots(), count);
  }
}

TEST(Multifrontal, CountsNullPivots) {
  // The eigenvalues of a square grid without its diagonal cancel in `side` pairs.
  constexpr int side = 6;
  for (const Structure structure : {Structure::general, Structure::symmetric}) {
    Multifrontal<double> factors(grid<double>(side, 2, -1, 0, -1),
                                 {.structure = structure, .null_pivot = 1e-10});
    ASSERT_EQ(factors.factor(), Factored::factored);
    EXPECT_EQ(factors.null_pivots(), side);
  }
}

TEST(Multifrontal, GivesTheSameBitsOnAnyThreads) {
  const auto solve = [a = grid<double>(26, 3, -1.3, 2, -0.7)] {
    Multifrontal<double> factors(a, {});
    factors.factor();
    Eigen::VectorXd x = Eigen::VectorXd::Ones(a.rows());
    factors.solve(Side::plain, x);
    return x;
  };
  std::vector<std::future<Eigen::VectorXd>> results(3);
  for (auto& result : results) result = std::async(std::launch::async, solve);
  const Eigen::VectorXd expected = solve();
  for (auto& result : results) EXPECT_TRUE(result.get() == expected);
}

}  // namespace
}  // namespace qlsbench::test
