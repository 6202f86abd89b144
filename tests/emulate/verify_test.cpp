// Whole systems, made from their singular values so that their parameters are known.

#include "emulate/verify.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "solvers/approximations.hpp"
#include "support/files.hpp"

namespace qlsbench::emulate {
namespace {

using Complex = std::complex<double>;
using testing::HasSubstr;

struct KnownSystem {
  System system;
  Measurement measurement;

  [[nodiscard]] Verifier verifier(Limits limits = {}) const {
    return {measurement, [this] { return system; }, limits};
  }
};

struct Form {
  bool complex;
  bool hermitian;
};

/// A = 3 U Σ V† with U and V of 2 by 2 blocks, and b = U g. Σ has both signs.
KnownSystem known_system(int blocks, double kappa, Form form, unsigned seed) {
  std::mt19937 random(seed);
  const auto unit = [&] { return std::ldexp(static_cast<double>(random()), -32); };
  const auto phase = [&] { return form.complex ? std::polar(1.0, 6 * unit()) : Complex(1); };
  const auto unitary = [&] {
    const double angle = 0.2 + unit();
    const Complex sine = std::sin(angle) * phase();
    return Eigen::Matrix2cd{{std::cos(angle), -std::conj(sine)}, {sine, std::cos(angle)}};
  };
  const int n = 2 * blocks;
  Eigen::MatrixXcd a = Eigen::MatrixXcd::Zero(n, n);
  Eigen::VectorXcd b(n);
  double x_squared = 0;
  for (int i = 0; i < n; i += 2) {
    const Eigen::Vector2d sigma(i == 0 ? 1 : std::pow(kappa, -unit()),
                                i == 0 ? -1 / kappa : -std::pow(kappa, -unit()));
    const Eigen::Vector2cd g(phase() * (0.1 + unit()), phase() * (0.1 + unit()));
    const Eigen::Matrix2cd u = unitary();
    a.block<2, 2>(i, i) = 3 * u * sigma.asDiagonal() * (form.hermitian ? u : unitary()).adjoint();
    b.segment<2>(i) = u * g;
    x_squared += std::norm(g[0] / sigma[0]) + std::norm(g[1] / sigma[1]);
  }
  return {form.complex ? System(ComplexSystem{a.sparseView(), b})
                       : System(RealSystem{a.real().sparseView(), b.real()}),
          {.n = n,
           .nnz = 2 * n,
           .sparsity = 2,
           .hermitian = form.hermitian,
           .norm = 3,
           .kappa = kappa,
           .max_norm = a.cwiseAbs().maxCoeff() / 3,
           .x_norm = std::sqrt(x_squared) / b.norm()}};
}

const Solver& solver_named(const std::string& name) {
  return *select_solvers({name}).front();
}

constexpr std::array<Form, 4> every_form = {
    {{false, true}, {false, false}, {true, true}, {true, false}}};

void expect_promise_kept(const Check& check, double epsilon, double probability_slack = 0) {
  ASSERT_EQ(check.verdict, Verdict::pass) << check.reason;
  const Outcome outcome = check.outcome.value_or(Outcome{.state_error = 1});
  EXPECT_LE(outcome.state_error, epsilon);
  EXPECT_NEAR(outcome.success_probability / check.predicted_probability.value_or(0), 1,
              2 * epsilon + probability_slack);
  EXPECT_EQ(outcome.degree_needed.has_value(), check.degree.has_value());
  EXPECT_LE(outcome.degree_needed, check.degree);
}

TEST(Verifier, SolversKeepTheirPromisesOnEveryFormOfSystem) {
  unsigned seed = 0;
  for (const Form form : every_form) {
    for (const double kappa : {1.0, 1.3, 2.5, 10.0}) {
      const KnownSystem known = known_system(3, kappa, form, ++seed);
      Verifier verifier = known.verifier();
      SCOPED_TRACE(seed);
      expect_promise_kept(verifier.check(solver_named("hhl"), 0.05), 0.05);
      for (const std::string name : {"fourier", "chebyshev", "qsvt", "qsvt-optimal"}) {
        for (const double epsilon : {0.1, 1e-3, 1e-10}) {
          SCOPED_TRACE(name + " at " + testing::PrintToString(epsilon));
          // The finer grid raises α by about Δz²/24, which shows at small κ.
          const double delta_z =
              name == "fourier" ? solvers::fourier_grid(kappa, epsilon).delta_z : 0;
          expect_promise_kept(verifier.check(solver_named(name), epsilon), epsilon,
                              delta_z * delta_z / 8);
        }
      }
    }
  }
}

TEST(Verifier, SparseRecurrencesAgreeWithEigenvalues) {
  for (const Form form : every_form) {
    const KnownSystem known = known_system(8, 12, form, 5);
    for (const std::string name : {"chebyshev", "qsvt", "qsvt-optimal"}) {
      SCOPED_TRACE(name);
      const Check sparse = known.verifier({.small_rows = 0}).check(solver_named(name), 1e-5);
      expect_promise_kept(sparse, 1e-5);
      const Outcome found = sparse.outcome.value_or(Outcome{});
      const Outcome expected =
          known.verifier().check(solver_named(name), 1e-5).outcome.value_or(Outcome{});
      EXPECT_NEAR(found.state_error, expected.state_error, 1e-12);
      EXPECT_NEAR(found.success_probability, expected.success_probability, 1e-12);
      EXPECT_NEAR(found.degree_needed.value_or(0) / expected.degree_needed.value_or(0), 1,
                  name == "qsvt" ? 0.05 : 0);
    }
  }
}

TEST(Verifier, KernelReflectionStaysWithinItsErrorAndItsCount) {
  unsigned seed = 0;
  for (const Form form : every_form) {
    for (const double kappa : {1.0, 1.3, 10.0, 150.0}) {
      const KnownSystem known = known_system(3, kappa, form, ++seed);
      Verifier verifier = known.verifier({.small_rows = seed % 3 == 0 ? 0.0 : 100.0});
      for (const Solver* solver : select_solvers({"shortcut-known", "shortcut-guess"})) {
        for (const double epsilon : {0.1, 1e-9}) {
          const Check check = verifier.check(*solver, epsilon);
          ASSERT_EQ(check.verdict, Verdict::pass) << solver->name << seed << check.reason;
          const double queries =
              estimate(solver->name, known.measurement.parameters(), epsilon).queries;
          const double share = 4 * check.outcome.value_or(Outcome{}).calls.value_or(0) / queries;
          EXPECT_TRUE(share > 0.65 && share <= 1 + 1e-9) << solver->name << seed << ' ' << share;
        }
      }
    }
  }
}

TEST(Verifier, SolversKeepTheirPromisesUnderEveryEncoding) {
  for (const double kappa : {1.0, 7.0}) {
    const KnownSystem known = known_system(4, kappa, {true, false}, 3);
    for (const double small_rows : {0, 100}) {
      Verifier verifier = known.verifier({.small_rows = small_rows});
      for (const Encoding& encoding : select_encodings({"sparse", "ideal", "3.7"})) {
        for (const Solver* solver : select_solvers(
                 {"chebyshev", "qsvt", "qsvt-optimal", "shortcut-known", "shortcut-guess"})) {
          const Check check = verifier.check(*solver, 1e-6, {}, encoding);
          EXPECT_EQ(check.verdict, Verdict::pass)
              << solver->name << encoding.name << kappa << check.reason;
        }
      }
    }
  }
}

TEST(Verifier, EverySolverFailsWhenKappaIsUnderstated) {
  KnownSystem known = known_system(3, 40, {false, true}, 1);
  known.measurement.kappa = 2;
  known.measurement.x_norm = 2;
  for (const std::string name : {"hhl", "fourier", "chebyshev", "qsvt", "qsvt-optimal",
                                 "shortcut-known", "shortcut-guess"}) {
    EXPECT_EQ(known.verifier().check(solver_named(name), 0.01).verdict, Verdict::fail) << name;
  }
}

TEST(Verifier, RoundOffIsNeverAFail) {
  for (const double small_rows : {0, 100}) {
    for (const double kappa : {1.0, 3.0, 60.0}) {
      const KnownSystem known = known_system(3, kappa, {false, true}, 2);
      Verifier verifier = known.verifier({.small_rows = small_rows});
      for (const Solver& solver : all_solvers()) {
        EXPECT_NE(verifier.check(solver, 1e-15).verdict, Verdict::fail) << solver.name << kappa;
      }
    }
  }
}

TEST(Verifier, StaysAccurateAtTheEndOfTheInterval) {
  // Only with d = 1 does A/d reach 1, where the recurrences are least stable.
  const Eigen::MatrixXd a = Eigen::Vector2d(1, 1 / 3e4).asDiagonal();
  const KnownSystem known = {RealSystem{a.sparseView(), a.diagonal()},
                             {.n = 2,
                              .nnz = 2,
                              .sparsity = 1,
                              .hermitian = true,
                              .norm = 1,
                              .kappa = 3e4,
                              .max_norm = 1,
                              .x_norm = std::sqrt(2)}};
  for (const std::string name : {"chebyshev", "qsvt-optimal"}) {
    EXPECT_EQ(known.verifier().check(solver_named(name), 1e-10).verdict, Verdict::pass) << name;
  }
}

TEST(Verifier, TheScaleOfBDoesNotMatter) {
  for (const double scale : {1e-300, 1e300}) {
    KnownSystem known = known_system(2, 3, {true, false}, 3);
    std::get<ComplexSystem>(known.system).rhs *= scale;
    expect_promise_kept(known.verifier().check(solver_named("chebyshev"), 1e-8), 1e-8);
  }
}

System never_loaded() {
  ADD_FAILURE() << "the system was loaded";
  return {};
}

TEST(Verifier, SkipsWhatIsTooLargeWithItsEstimateAndWithoutLoading) {
  Measurement large = known_system(1, 1000, {false, true}, 1).measurement;
  large.n = 1 << 24;
  large.nnz = 2 * large.n;
  Verifier verifier(large, never_loaded);
  for (const Solver& solver : all_solvers()) {
    EXPECT_EQ(verifier.check(solver, 1e-8).verdict, Verdict::skipped);
  }
  const Check check = verifier.check(solver_named("chebyshev"), 1e-8);
  EXPECT_THAT(check.reason, testing::ContainsRegex("about [0-9.]+e\\+13 .* limit is 1e\\+10"));
  EXPECT_GT(check.degree, 1e5);
}

TEST(Verifier, SkipsADegreeThatWouldNotFitInMemoryWhateverTheLimit) {
  Verifier verifier(known_system(1, 1e9, {false, true}, 1).measurement, never_loaded,
                    {.work = 1e300});
  EXPECT_THAT(verifier.check(solver_named("chebyshev"), 1e-8).reason,
              HasSubstr("limit on the degree"));
}

TEST(Verifier, SkipsUpperBoundsUnknownSolversAndSingularSystems) {
  Verifier verifier(known_system(1, 2, {false, true}, 1).measurement, never_loaded);
  EXPECT_THAT(verifier.check(solver_named("adiabatic"), 0.1).reason, HasSubstr("upper bound"));
  EXPECT_THAT(verifier.check(solver_named("shortcut"), 0.1).reason, HasSubstr("upper bound"));
  Solver newcomer = solver_named("qsvt");
  newcomer.name = "newcomer";
  EXPECT_EQ(verifier.check(newcomer, 0.1).reason, "no emulation");
  Verifier singular({.status = Status::singular}, never_loaded);
  EXPECT_THAT(singular.check(solver_named("qsvt"), 0.1).reason, HasSubstr("singular"));
}

TEST(Verifier, RefusesASystemOfAnotherSizeThanMeasured) {
  KnownSystem known = known_system(2, 3, {false, true}, 1);
  known.measurement.n = 2;
  EXPECT_THAT([&] { known.verifier().check(solver_named("qsvt"), 0.1); },
              test::fails_with("has 4 rows, but 2 are recorded"));
}

TEST(Verifier, LoadsOnceAndReportsProgress) {
  const KnownSystem known = known_system(200, 20, {false, true}, 4);
  int loads = 0;
  Verifier verifier(known.measurement, [&] { return ++loads, known.system; }, {.small_rows = 0});
  std::vector<double> fractions;
  verifier.check(solver_named("chebyshev"), 1e-8);
  verifier.check(solver_named("qsvt"), 1e-8, [&](double done) { fractions.push_back(done); });
  EXPECT_EQ(loads, 1);
  ASSERT_GT(fractions.size(), 5U);
  EXPECT_TRUE(std::is_sorted(fractions.begin(), fractions.end()));
  EXPECT_LT(fractions.front(), 0.2);
  EXPECT_GT(fractions.back(), 0.7);
}

}  // namespace
}  // namespace qlsbench::emulate
