#include "qlsbench/measure.hpp"

#include <algorithm>
#include <cmath>
#include <future>
#include <numbers>
#include <numeric>
#include <random>
#include <vector>

#include "support/files.hpp"

namespace qlsbench::test {
namespace {

using Complex = std::complex<double>;
using Entries = std::vector<Eigen::Triplet<double>>;
using Eigen::VectorXd;
using std::numbers::pi;

RealSystem system_of(int n, const Entries& entries) {
  RealSystem system{{n, n}, VectorXd::Ones(n)};
  system.matrix.setFromTriplets(entries.begin(), entries.end());
  return system;
}

double uniform(std::mt19937_64& random) {
  return static_cast<double>(random() >> 11) * 0x1p-53;
}

/// A system whose singular values and solution are known because it began as a diagonal one.
template <class Scalar>
struct Known {
  Eigen::MatrixX<Scalar> a;
  Eigen::VectorX<Scalar> b;
  double norm;
  double kappa;
  double x_norm;

  Known(const VectorXd& diagonal, std::mt19937_64& random)
      : a(Eigen::MatrixX<Scalar>::Zero(diagonal.size(), diagonal.size())),
        b(diagonal.size()),
        norm(diagonal.cwiseAbs().maxCoeff()),
        kappa(norm / diagonal.cwiseAbs().minCoeff()) {
    double x_squared = 0;
    for (int i = 0; i < diagonal.size(); ++i) {
      a(i, i) = diagonal[i];
      b[i] = 0.1 + uniform(random);
      x_squared += std::norm(b[i] / diagonal[i]);
    }
    x_norm = norm * std::sqrt(x_squared) / b.norm();
  }

  /// Applies unitary maps to random pairs of rows, and the same or others to the columns.
  void mix(int rotations, bool hermitian, std::mt19937_64& random) {
    const auto n = static_cast<std::size_t>(b.size());
    for (int step = 0; step < rotations && n > 1; ++step) {
      const std::size_t i = random() % n;
      const std::size_t j = (i + 1 + random() % (n - 1)) % n;
      const double angle = 2 * pi * uniform(random);
      Scalar s = std::sin(angle);
      if constexpr (std::is_same_v<Scalar, Complex>) s *= std::polar(1.0, 6 * uniform(random));
      const auto rotate = [c = std::cos(angle)](Scalar& x, Scalar& y, Scalar sine) {
        const Scalar old_x = std::exchange(x, c * x + sine * y);
        y = c * y - Eigen::numext::conj(sine) * old_x;
      };
      if (hermitian || step % 2 == 0) {
        for (std::size_t k = 0; k < n; ++k) rotate(a(i, k), a(j, k), s);
        rotate(b[i], b[j], s);
      }
      if (hermitian || step % 2 == 1) {
        for (std::size_t k = 0; k < n; ++k) rotate(a(k, i), a(k, j), Eigen::numext::conj(s));
      }
    }
  }

  [[nodiscard]] LinearSystem<Scalar> system() const { return {a.sparseView(), b}; }

  void expect_measured() const {
    const Measurement got = measure(system());
    ASSERT_EQ(got.status, Status::ok);
    const double tolerance = std::max(1e-6, 1e-14 * kappa);
    EXPECT_NEAR(*got.norm / norm, 1, 1e-6);
    EXPECT_NEAR(*got.kappa / kappa, 1, tolerance);
    EXPECT_NEAR(*got.x_norm / x_norm, 1, tolerance);
    EXPECT_NEAR(*got.max_norm * norm / a.cwiseAbs().maxCoeff(), 1, 1e-6);
  }
};

/// Singular values from 1 down to 1/κ, spread evenly in their logarithm or crowded at both ends.
VectorXd spectrum(int n, double kappa, std::mt19937_64& random) {
  const bool crowded = random() % 2 == 0;
  const bool indefinite = random() % 2 == 0;
  const double gap = std::pow(10, -2 - 5 * uniform(random));
  VectorXd values(n);
  for (int i = 0; i < n; ++i) {
    values[i] = std::pow(kappa, -uniform(random));
    if (crowded) values[i] = i % 2 == 0 ? 1 - gap : (1 + gap) / kappa;
    if (i < 2) values[i] = i == 0 ? 1 : 1 / kappa;
    if (indefinite && random() % 2 == 0) values[i] = -values[i];
  }
  return random() % 2 == 0 ? values : VectorXd(-values);
}

template <class Scalar>
void expect_random_systems_measured() {
  for (int seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    const int n = 1 + static_cast<int>(random() % (seed % 2 == 0 ? 14 : 120));
    Known<Scalar> known(spectrum(n, std::pow(10, 13 * uniform(random)), random), random);
    const bool hermitian = random() % 2 == 0;
    known.mix(static_cast<int>(random() % (4 * n)), hermitian, random);
    known.expect_measured();
    if (hermitian) {
      EXPECT_TRUE(measure(known.system()).hermitian);
    }
  }
}

TEST(Measure, FindsTheSpectraOfRandomRealSystems) {
  expect_random_systems_measured<double>();
}

TEST(Measure, FindsTheSpectraOfRandomComplexSystems) {
  expect_random_systems_measured<Complex>();
}

TEST(Measure, FindsTheSpectraOfDenseWellConditionedSystems) {
  for (int seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    Known<double> known(spectrum(400, 3, random), random);
    known.mix(6000, seed % 3 != 0, random);
    known.expect_measured();
  }
}

TEST(Measure, CallsSingularWhatPassesTheThreshold) {
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    const int n = 2 + static_cast<int>(random() % 60);
    Known<double> known(spectrum(n, seed % 2 == 0 ? 3e14 : 1e200, random), random);
    known.mix(static_cast<int>(random() % (4 * n)), random() % 2 == 0, random);
    const Measurement got = measure(known.system());
    EXPECT_EQ(got.status, Status::singular);
    EXPECT_FALSE(got.kappa || got.x_norm);
  }
}

/// The Laplacian of a grid, with eigenvalues Σ 2 − 2 cos(kπ/(side + 1)). b is its last eigenvector
/// but for one axis, so that nothing of the extreme ones is in it.
void expect_laplacian_measured(int side, int dimensions) {
  const int n = static_cast<int>(std::pow(side, dimensions));
  const auto eigenvalue = [&](int k) { return 2 - 2 * std::cos(k * pi / (side + 1)); };
  Entries entries;
  VectorXd b = VectorXd::Ones(n);
  for (int i = 0; i < n; ++i) {
    for (int stride = 1; stride < n; stride *= side) {
      const int place = i / stride % side;
      entries.emplace_back(i, i, 2);
      if (place > 0) entries.emplace_back(i, i - stride, -1);
      if (place < side - 1) entries.emplace_back(i, i + stride, -1);
      b[i] *= std::sin(2 * (place + 1) * pi / (side + 1));
    }
  }
  RealSystem system = system_of(n, entries);
  system.rhs = b;
  const Measurement got = measure(system);
  ASSERT_EQ(got.status, Status::ok);
  EXPECT_EQ(got.sparsity, 2 * dimensions + 1);
  EXPECT_NEAR(*got.kappa / (eigenvalue(side) / eigenvalue(1)), 1, 1e-6);
  EXPECT_NEAR(*got.x_norm / (eigenvalue(side) / eigenvalue(2)), 1, 1e-6);
}

TEST(Measure, FindsTheCrowdedEndsOfLaplacians) {
  expect_laplacian_measured(20'000, 1);
  expect_laplacian_measured(100, 2);
  expect_laplacian_measured(24, 3);
}

TEST(Measure, IsNotMisledByPivotGrowth) {
  // Partial pivoting doubles the last column of Wilkinson's matrix at every step. κ is
  // from numpy.linalg.cond, and x is the last unit vector.
  constexpr int n = 200;
  Entries entries;
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < i; ++j) entries.emplace_back(i, j, -1);
    if (i < n - 1) entries.emplace_back(i, i, 1);
    entries.emplace_back(i, n - 1, 1);
  }
  const Measurement got = measure(system_of(n, entries));
  ASSERT_EQ(got.status, Status::ok);
  EXPECT_NEAR(*got.kappa / 89.8123239493, 1, 1e-6);
  EXPECT_NEAR(*got.x_norm * std::sqrt(n) / *got.norm, 1, 1e-6);
}

TEST(Measure, CallsSingularATriangleWhoseInverseOverflows) {
  Entries entries{{0, 0, 1}};
  for (int i = 1; i < 2000; ++i) entries.insert(entries.end(), {{i, i, 1}, {i - 1, i, -2}});
  EXPECT_EQ(measure(system_of(2000, entries)).status, Status::singular);
}

TEST(Measure, CallsSingularWhatItsPatternMakesSo) {
  const auto status = [](const Entries& entries) { return measure(system_of(3, entries)).status; };
  EXPECT_EQ(status({}), Status::singular);
  EXPECT_EQ(status({{0, 0, 1}, {0, 1, 1}, {2, 2, 1}}), Status::singular);
  EXPECT_EQ(status({{0, 0, 1}, {1, 0, 1}, {2, 2, 1}}), Status::singular);
  EXPECT_EQ(status({{0, 0, 1}, {1, 0, 1}, {2, 1, 1}, {2, 2, 1}}), Status::singular);
  EXPECT_EQ(status({{0, 0, 1}, {1, 0, 1}, {0, 1, 2}, {1, 1, 1}, {0, 2, 1}}), Status::singular);
}

RealSystem mixed_system(int seed) {
  std::mt19937_64 random(seed);
  Known<double> known(spectrum(150, 1e3, random), random);
  known.mix(120, false, random);
  return known.system();
}

void expect_same_parameters(const Measurement& got, const Measurement& expected, double tolerance) {
  ASSERT_EQ(got.status, Status::ok);
  EXPECT_EQ(got.nnz, expected.nnz);
  EXPECT_EQ(got.sparsity, expected.sparsity);
  EXPECT_NEAR(*got.kappa / *expected.kappa, 1, tolerance);
  EXPECT_NEAR(*got.max_norm / *expected.max_norm, 1, tolerance);
  EXPECT_NEAR(*got.x_norm / *expected.x_norm, 1, tolerance);
}

TEST(Measure, IgnoresTheScaleOfTheSystem) {
  const RealSystem system = mixed_system(1);
  const Measurement expected = measure(system);
  for (const double scale : {1e300, -1e-290, 3.0}) {
    const Measurement got = measure(RealSystem{system.matrix * scale, system.rhs / scale});
    expect_same_parameters(got, expected, 1e-6);
    EXPECT_NEAR(*got.norm / std::abs(scale), *expected.norm, 1e-6);
  }
}

TEST(Measure, LeavesOutANormThatOverflows) {
  const double huge = 1.5e308;
  const Measurement got =
      measure(system_of(2, {{0, 0, huge}, {0, 1, huge}, {1, 0, huge}, {1, 1, -huge}}));
  EXPECT_NEAR(got.kappa.value_or(0), 1, 1e-12);
  EXPECT_FALSE(got.norm);
}

TEST(Measure, IgnoresTheOrderOfRowsAndColumns) {
  for (int seed = 0; seed < 20; ++seed) {
    const RealSystem system = mixed_system(seed);
    const int n = static_cast<int>(system.rhs.size());
    std::vector<int> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::shuffle(order.begin(), order.end(), std::mt19937_64(seed));
    // Built column by column, this also leaves the rows within a column unsorted.
    RealSystem shuffled{{n, n}, VectorXd(n)};
    for (int column = 0; column < n; ++column) {
      shuffled.matrix.startVec(column);
      for (decltype(system.matrix)::InnerIterator it(system.matrix, n - 1 - column); it; ++it) {
        shuffled.matrix.insertBackByOuterInnerUnordered(column, order[it.index()]) = it.value();
      }
      shuffled.rhs[order[column]] = system.rhs[column];
    }
    shuffled.matrix.finalize();
    expect_same_parameters(measure(shuffled), measure(system), 1e-6);
  }
}

TEST(Measure, GivesTheSameBitsOnEveryThread) {
  const RealSystem system = mixed_system(2);
  std::vector<std::future<Measurement>> results(4);
  for (auto& result : results) {
    result = std::async(std::launch::async, [system] { return measure(system); });
  }
  for (auto& result : results) expect_same_parameters(result.get(), measure(system), 0);
}

TEST(Measure, CountsTheFullestRowOrColumnWithoutStoredZeros) {
  const Measurement got = measure(
      system_of(3, {{0, 0, 1}, {0, 1, 1}, {0, 2, 1}, {1, 1, 1}, {2, 2, 1}, {2, 0, 0}, {1, 0, 0}}));
  EXPECT_EQ(got.nnz, 5);
  EXPECT_EQ(got.sparsity, 3);
}

TEST(Measure, ForgivesOnlyRoundOffInAHermitianMatrix) {
  const auto hermitian = [](double upper) {
    return measure(system_of(2, {{0, 0, 2}, {1, 0, 1}, {0, 1, upper}, {1, 1, 3}})).hermitian;
  };
  EXPECT_TRUE(hermitian(1 + 4e-16));
  EXPECT_FALSE(hermitian(1 + 1e-9));
  EXPECT_FALSE(hermitian(0));
  ComplexSystem imaginary{{1, 1}, Eigen::VectorXcd::Ones(1)};
  imaginary.matrix.insert(0, 0) = Complex(0, 1);
  EXPECT_FALSE(measure(imaginary).hermitian);
}

TEST(Measure, KeepsKappaWhenTheRightHandSideIsZero) {
  RealSystem system = mixed_system(3);
  system.rhs.setZero();
  const Measurement got = measure(system);
  EXPECT_EQ(got.status, Status::zero_rhs);
  EXPECT_NEAR(got.kappa.value_or(0), 1e3, 1e-3);
  EXPECT_FALSE(got.x_norm);
}

TEST(Measure, RefusesWhatIsNoSystem) {
  const auto measuring = [](const RealSystem& system) { return [=] { measure(system); }; };
  EXPECT_THAT(measuring({{2, 3}, VectorXd::Ones(2)}), fails_with("2 x 3, which is not square"));
  EXPECT_THAT(measuring({{2, 2}, VectorXd::Ones(3)}), fails_with("length 3"));
  EXPECT_THAT(measuring({}), fails_with("empty"));
  EXPECT_THAT(measuring({{1, 1}, VectorXd::Constant(1, INFINITY)}), fails_with("not finite"));
  EXPECT_THAT(measuring(system_of(2, {{1, 0, NAN}})), fails_with("(2, 1)"));
  EXPECT_THAT(measuring(system_of(1, {{0, 0, 1e-320}})), fails_with("lose digits"));
}

}  // namespace
}  // namespace qlsbench::test
