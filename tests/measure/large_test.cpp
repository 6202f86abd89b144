// Systems that are large enough for each of the methods to be chosen.

#include <gtest/gtest.h>

#include <future>
#include <numbers>
#include <random>

#include "grids.hpp"
#include "measure/measured_system.hpp"
#include "measure/progress.hpp"

namespace qlsbench::test {
namespace {

using Complex = std::complex<double>;
using std::numbers::pi;

/// A grid's matrix with its rows turned by phases, which keeps its singular values but no symmetry.
template <class Scalar>
void expect_grid_measured(int side, int dimensions, double on, double beside, bool turned) {
  SCOPED_TRACE(testing::Message() << side << "^" << dimensions << " " << on << " " << turned);
  Scalar above = -beside;
  if constexpr (std::is_same_v<Scalar, Complex>) above *= std::polar(1.0, 0.7);
  LinearSystem<Scalar> system{grid<Scalar>(side, dimensions, Eigen::numext::conj(above), on, above),
                              {}};
  const Eigen::Index n = system.matrix.rows();
  if (turned) {
    Eigen::VectorX<Scalar> phases(n);
    for (std::mt19937_64 random(1); Scalar & phase : phases) phase = random() % 2 == 0 ? 1 : -1;
    system.matrix = phases.asDiagonal() * system.matrix;
  }
  const Eigen::VectorX<Scalar> x = Eigen::VectorX<Scalar>::Random(n);
  system.rhs = system.matrix * x;

  Eigen::ArrayXd sigmas = Eigen::ArrayXd::Zero(n);
  for (int i = 0; i < n; ++i) {
    for (int axis = 0, rest = i; axis < dimensions; ++axis, rest /= side) {
      sigmas[i] += on + 2 * beside * std::cos((1 + rest % side) * pi / (side + 1));
    }
  }
  const double norm = sigmas.abs().maxCoeff();
  const Measurement got = measure(system);
  ASSERT_EQ(got.status, Status::ok);
  EXPECT_NEAR(*got.norm / norm, 1, 1e-6);
  EXPECT_NEAR(*got.kappa * sigmas.abs().minCoeff() / norm, 1, 1e-6);
  EXPECT_NEAR(*got.x_norm * system.rhs.norm() / x.norm() / norm, 1, 1e-6);
}

TEST(LargeSystems, WithCrowdedEndsHaveTheirKnownSpectra) {
  for (const bool turned : {false, true}) {
    for (const double on : {1.0, -1.0, 0.67, 0.6667}) {
      expect_grid_measured<double>(30'000, 1, on, 1.0 / 3, turned);
    }
    expect_grid_measured<double>(5'000, 1, 0.1, 1, turned);
    expect_grid_measured<double>(150, 2, 4.5, 2, turned);
    expect_grid_measured<Complex>(20'000, 1, 1, 1.0 / 3, turned);
  }
}

TEST(LargeSystems, FromCubesHaveTheirKnownSpectra) {
  for (const bool turned : {false, true}) {
    for (const double on : {3.0, 2.0, 1.87}) {
      expect_grid_measured<double>(20, 3, on, 1, turned);
      expect_grid_measured<Complex>(14, 3, on, 1, turned);
    }
  }
}

TEST(LargeSystems, AreSingularWhateverTheirNullVector) {
  constexpr int side = 18;
  const double lowest = 2 * std::cos(pi / (side + 1));
  const double inner = 2 * std::cos(3 * pi / (side + 1));
  for (const auto& matrix :
       {grid<double>(side, 3, -1, lowest, -1), grid<double>(side, 3, -1, inner, -1),
        grid<double>(side, 3, -1.25, inner, -0.8)}) {
    EXPECT_EQ(measure(RealSystem{matrix, Eigen::VectorXd::Ones(matrix.rows())}).status,
              Status::singular);
  }
}

TEST(LargeSystems, AreSingularIfTheirRowsSumToZero) {
  RealSystem system{grid<double>(30, 3, -1.3, 2, -0.7), Eigen::VectorXd::Ones(27'000)};
  system.matrix.diagonal() -= Eigen::VectorXd(system.matrix * system.rhs);
  EXPECT_EQ(measure(system).status, Status::singular);
}

TEST(LargeSystems, GiveTheSameBitsOnEveryThread) {
  const RealSystem system{grid<double>(24, 3, -1, 1.87, -1), Eigen::VectorXd::Ones(13'824)};
  std::vector<std::future<Measurement>> results(3);
  for (auto& result : results)
    result = std::async(std::launch::async, [&] { return measure(system); });
  const Measurement expected = measure(system);
  for (auto& result : results) {
    const Measurement got = result.get();
    EXPECT_EQ(got.kappa.value(), expected.kappa);
    EXPECT_EQ(got.x_norm.value(), expected.x_norm);
  }
}

template <class Scalar>
void expect_each_measured(const Eigen::SparseMatrix<Scalar>& a) {
  const Eigen::MatrixX<Scalar> x = Eigen::MatrixX<Scalar>::Random(a.rows(), 2);
  const Eigen::MatrixX<Scalar> b = a * x;
  const System system = LinearSystem<Scalar>{a, b.col(0)};
  const std::vector<Eigen::VectorXcd> further{Eigen::VectorXcd::Zero(a.rows()),
                                              1e200 * b.col(1).template cast<Complex>()};
  const std::vector<Measurement> got = measure_each(system, further);
  ASSERT_EQ(got.size(), 3U);
  EXPECT_EQ(got[1].status, Status::zero_rhs);
  for (const int i : {0, 1}) {
    EXPECT_NEAR(got[2 * i].x_norm.value() / *got[0].norm * b.col(i).norm() / x.col(i).norm(), 1,
                1e-6);
  }
  // Every inner row and column has the same sum of moduli.
  EXPECT_NEAR(*got[2].sum_norm * *got[2].norm / a.col(a.cols() / 2).cwiseAbs().sum(), 1, 1e-12);
  EXPECT_GT(seconds_to_solve(system), 0);
}

TEST(MeasureEach, GivesEveryRightHandSideItsOwnSolution) {
  for (const auto& [side, dimensions] : {std::pair{1, 1}, {5, 1}, {101, 1}, {17, 3}}) {
    for (const double on : {1.87, 5.0}) {
      expect_each_measured(grid<double>(side, dimensions, -1, on, -1));
      expect_each_measured(grid<Complex>(side, dimensions, -1, on, -1));
      expect_each_measured(grid<Complex>(side, dimensions, {0, 1}, {on, 0.1}, -1));
    }
  }
}

TEST(Progress, NamesTheInnermostStepOfARunningMeasurement) {
  using namespace measuring;
  EXPECT_FALSE(longest_measurement());
  {
    const Step outer("outer");
    {
      const Step inner("inner");
      EXPECT_EQ(std::async(std::launch::async, longest_measurement).get()->step, "inner");
    }
    EXPECT_EQ(longest_measurement()->step, "outer");
  }
  EXPECT_FALSE(longest_measurement());
}

}  // namespace
}  // namespace qlsbench::test
