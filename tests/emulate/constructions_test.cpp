// The approximations one by one: as counted, as printed, and cut short.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <Eigen/SVD>
#include <cmath>
#include <complex>
#include <numbers>

#include "emulate/constructions.hpp"
#include "emulate/kernel_filter.hpp"
#include "emulate/series.hpp"
#include "emulate/verify.hpp"

namespace qlsbench::emulate {
namespace {

using Eigen::VectorXd;
using std::numbers::pi;

VectorXd vector_of(const std::vector<double>& values) {
  return VectorXd::Map(values.data(), static_cast<Eigen::Index>(values.size()));
}

/// A system with these eigenvalues and the same weight on each, costed as if it had sparsity d.
struct Example {
  Example(const std::vector<double>& values, double sparsity, double accuracy)
      : eigenvalues(vector_of(values)),
        system(diagonal_system(eigenvalues, VectorXd::Ones(eigenvalues.size()).normalized())),
        solution(eigenvalues.cwiseInverse().normalized()),
        kappa(1 / eigenvalues.cwiseAbs().minCoeff()),
        d(sparsity),
        epsilon(accuracy) {}

  Trial trial() { return {system, solution, kappa, d, epsilon, meter}; }
  [[nodiscard]] Verdict verdict(const Outcome& outcome) const {
    return judge(outcome, epsilon, 0).verdict;
  }

  VectorXd eigenvalues;
  SymmetricSystem system;
  VectorXd solution;
  double kappa;
  double d;
  double epsilon;
  WorkMeter meter;
};

VectorXd series_at(const VectorXd& x, const std::vector<double>& coefficients) {
  const SymmetricSystem points = diagonal_system(x, VectorXd::Ones(x.size()));
  WorkMeter meter;
  OddSeries series(points, {.scale = 1}, coefficients, points.rhs, meter);
  return series.up_to(2 * static_cast<double>(coefficients.size()) - 1);
}

TEST(Series, SumsToErf) {
  const VectorXd x = vector_of({-0.3, 1e-4, 0.002, 0.01, 0.7, 1});
  for (const double k : {0.5, 7.0, 900.0}) {
    const VectorXd values = series_at(x, erf_coefficients(k, 2 * std::ceil(7 * k) + 21));
    for (int i = 0; i < x.size(); ++i) EXPECT_NEAR(values[i], std::erf(k * x[i]), 1e-12) << k;
  }
}

TEST(Series, SumsToTheSmoothedInverse) {
  const VectorXd x = vector_of({-0.3, 1e-4, 0.002, 0.01, 0.7, 0.99});
  const solvers::InversePolynomial g = solvers::inverse_polynomial(100, 1e-10);
  const VectorXd values = series_at(x, inverse_coefficients(g));
  for (int i = 0; i < x.size(); ++i) {
    EXPECT_NEAR(values[i], -std::expm1(g.s * std::log1p(-x[i] * x[i])) / x[i], 1e-10);
  }
}

TEST(KernelReflection, IsTheFilterOnTheSingularVectorsOfG) {
  Example example({0.2, -0.5, 1}, 2, 0.1);
  const double t = 2 * 1.7;
  const double K = 10;
  const int l = 9;
  Eigen::Vector4d diagonal;
  diagonal << example.eigenvalues / 2, 1 / t;
  Eigen::Vector4d c;
  c << example.system.rhs, 1;
  const Eigen::Matrix4d G =
      (Eigen::Matrix4d::Identity() - c * c.transpose() / 2) * diagonal.asDiagonal();
  const Eigen::JacobiSVD svd(G, Eigen::ComputeFullV);
  const auto T = [&](double sigma) {
    const double y = (1 + 1 / (K * K) - 2 * sigma * sigma) / (1 - 1 / (K * K));
    return std::cos(1.0 * l * std::acos(std::complex(y))).real();
  };
  const Eigen::Vector4d values =
      svd.singularValues().unaryExpr([&](double s) { return (2 * T(s) + 2) / (T(0) + 1) - 1; });
  const Eigen::Matrix4d reflection =
      svd.matrixV() * values.asDiagonal() * svd.matrixV().transpose();
  EXPECT_LT((reflect(example.trial(), l, 1.7) - reflection.col(3).head(3)).norm(), 1e-12);
}

TEST(KernelReflection, FailsWithTooLowAnOrderOrTooLowACount) {
  Example example({0.05, -0.06, 0.3, 1}, 2, 1e-6);
  const double norm = example.eigenvalues.cwiseInverse().norm() / 2;
  const double plenty = 1e9;
  const auto verdict = [&](const Outcome& outcome, double queries) {
    return judge(outcome, 1e-6, 0, queries).verdict;
  };
  const double l = solvers::known_norm_order(40, 1e-6);
  EXPECT_EQ(verdict(apply_known(example.trial(), l, norm), 8.001 * l), Verdict::pass);
  EXPECT_EQ(verdict(apply_known(example.trial(), std::floor(0.8 * l), norm), plenty),
            Verdict::fail);
  EXPECT_EQ(verdict(apply_known(example.trial(), l, 2 * norm), 8.001 * l), Verdict::fail);

  const solvers::GuessOrders orders = solvers::guess_orders(20, 2, 1e-6);
  const double queries = estimate("shortcut-guess", {20, 2, 1, norm}, 1e-6).queries;
  EXPECT_EQ(verdict(apply_guess(example.trial(), orders), queries), Verdict::pass);
  EXPECT_EQ(verdict(apply_guess(example.trial(), orders), 0.6 * queries), Verdict::fail);
  EXPECT_EQ(verdict(apply_guess(example.trial(),
                                {orders.reflection, std::floor(0.7 * orders.projection)}),
                    plenty),
            Verdict::fail);
  EXPECT_EQ(verdict(apply_guess(example.trial(), {2, orders.projection}), queries), Verdict::fail);
}

TEST(Chebyshev, FailsAtEveryDegreeBelowTheOneNeeded) {
  Example example({0.1, -0.35, 0.8, 1}, 2, 1e-6);
  const solvers::InversePolynomial g = solvers::inverse_polynomial(20, 1e-6);
  const Outcome whole = apply_chebyshev(example.trial(), g);
  ASSERT_EQ(example.verdict(whole), Verdict::pass);
  const int needed = static_cast<int>(whole.degree_needed.value_or(0)) / 2;
  ASSERT_GT(needed, 100);
  for (int j0 = 0; j0 <= needed; ++j0) {
    const Outcome cut = apply_chebyshev(example.trial(), {.s = g.s, .j0 = 1.0 * j0});
    ASSERT_EQ(example.verdict(cut), j0 < needed ? Verdict::fail : Verdict::pass) << j0;
    ASSERT_EQ(cut.degree_needed.has_value(), j0 == needed);
  }
}

TEST(QsvtOptimal, FailsAtEveryDegreeBelowTheOneNeeded) {
  Example example({0.1, -0.35, 0.8, 1}, 2, 1e-6);
  solvers::OptimalPolynomial polynomial = solvers::optimal_polynomial(10, 2, 1e-6);
  const Outcome whole = apply_optimal(example.trial(), polynomial);
  ASSERT_EQ(example.verdict(whole), Verdict::pass);
  const int needed = static_cast<int>(whole.degree_needed.value_or(0)) / 2 + 1;
  ASSERT_GT(needed, 100);
  for (int n = 1; n <= needed; ++n) {
    polynomial.n = n;
    ASSERT_EQ(example.verdict(apply_optimal(example.trial(), polynomial)),
              n < needed ? Verdict::fail : Verdict::pass);
  }
}

TEST(QsvtOptimal, JustTouchesOneAndFailsWithASmallerMaximum) {
  Example example({0.1, 1}, 2, 1e-8);
  solvers::OptimalPolynomial polynomial = solvers::optimal_polynomial(10, 2, 1e-8);
  // The probes are 1/32 of 1/(dκ) apart, and may straddle the top.
  EXPECT_NEAR(apply_optimal(example.trial(), polynomial).peak.value_or(0), 1, 3e-3);
  polynomial.M *= 0.99;
  EXPECT_EQ(example.verdict(apply_optimal(example.trial(), polynomial)), Verdict::fail);
}

TEST(Qsvt, FailsWhenCutBelowTheDegreeNeeded) {
  Example example({0.1, -0.35, 0.8, 1}, 2, 1e-6);
  const solvers::QsvtPolynomial whole = solvers::qsvt_polynomial(10, 2, 1e-6);
  const Outcome outcome = apply_qsvt(example.trial(), whole, corrected_step);
  ASSERT_EQ(example.verdict(outcome), Verdict::pass);
  const auto cut_to = [&](double degree) {
    solvers::QsvtPolynomial cut = whole;
    cut.n_rect = 2 * std::floor(degree / whole.degree() * whole.n_rect / 2) + 1;
    cut.inverse.j0 = std::floor(degree / whole.degree() * whole.inverse.j0);
    return example.verdict(apply_qsvt(example.trial(), cut, corrected_step));
  };
  const double needed = outcome.degree_needed.value_or(0);
  EXPECT_EQ(cut_to(0.97 * needed), Verdict::fail);
  EXPECT_EQ(cut_to(1.2 * needed), Verdict::pass);
}

TEST(Qsvt, ARectangleOfDegree65CannotDoTheJobAtDKappa200) {
  Example example({0.02, 0.4, 1}, 4, 1e-8);
  solvers::QsvtPolynomial polynomial = solvers::qsvt_polynomial(50, 4, 1e-8);
  ASSERT_EQ(polynomial.n_rect, 126'345);
  const Outcome counted = apply_qsvt(example.trial(), polynomial, corrected_step);
  EXPECT_EQ(example.verdict(counted), Verdict::pass);
  EXPECT_LT(counted.peak, 0.9);

  // Neither the sharp step cut short, nor any gentler one that such a degree can follow.
  polynomial.n_rect = 65;
  for (const double k : {polynomial.k, 100.0, 10.0, 1.0, 1.0 / 200}) {
    polynomial.k = k;
    const Outcome low = apply_qsvt(example.trial(), polynomial, corrected_step);
    EXPECT_EQ(example.verdict(low), Verdict::fail) << k;
    EXPECT_GT(low.peak, 1.8) << k;
  }
}

TEST(Qsvt, ThePrintedStepsMissEpsilonAtTheCountedDegree) {
  Example example({0.5, 1}, 1, 1e-8);
  solvers::QsvtPolynomial polynomial = solvers::qsvt_polynomial(2, 1, 1e-8);
  const Outcome printed = apply_qsvt(example.trial(), polynomial, 0.75);
  EXPECT_EQ(example.verdict(printed), Verdict::fail);
  // The step is unfinished at the least eigenvalue, and turns the solution (2, 1) by this angle.
  const double step = (1 + std::erf(polynomial.k / 8)) / 2;
  EXPECT_NEAR(printed.state_error, std::atan(2) - std::atan(2 * step), 1e-10);
  EXPECT_EQ(example.verdict(apply_qsvt(example.trial(), polynomial, corrected_step)),
            Verdict::pass);

  // They hold with the appendix's own K = 1/(2dκ), at twice the degree.
  polynomial.k *= 2;
  polynomial.n_rect = 2 * polynomial.n_rect + 1;
  EXPECT_EQ(example.verdict(apply_qsvt(example.trial(), polynomial, 0.75)), Verdict::pass);
}

TEST(Fourier, MatchesTheLiteralDoubleSum) {
  Example example({-0.5, 0.8, 1}, 1, 0.1);
  const solvers::FourierGrid grid = solvers::fourier_grid(2, 0.1);
  Eigen::Vector3cd h = Eigen::Vector3cd::Zero();
  double alpha = 0;
  for (int j = 0; j < grid.J; ++j) {
    for (int l = -static_cast<int>(grid.L); l <= grid.L; ++l) {
      const double z = l * grid.delta_z;
      const double weight = z * std::exp(-z * z / 2);
      alpha += std::abs(weight);
      for (int i = 0; i < 3; ++i) {
        h[i] += weight * std::polar(1.0, -example.eigenvalues[i] * j * grid.delta_y * z);
      }
    }
  }
  const Outcome outcome = apply_fourier(example.trial(), grid);
  EXPECT_NEAR(outcome.success_probability, (h / alpha).squaredNorm() / 3, 1e-12);
  const double overlap = std::abs(h.normalized().dot(example.solution));
  EXPECT_NEAR(outcome.state_error, std::sqrt(2 - 2 * overlap), 1e-12);
}

TEST(Fourier, ThePrintedGridAliases) {
  const solvers::FourierGrid printed = solvers::fourier_grid(10, 1e-8);
  Example shows({0.1, 0.78, 1}, 1, 1e-8);
  EXPECT_NEAR(apply_fourier(shows.trial(), printed).state_error, 0.13, 0.02);
  EXPECT_EQ(shows.verdict(apply_fourier(shows.trial(), corrected(printed))), Verdict::pass);
  Example hides({0.1, 1}, 1, 1e-8);
  EXPECT_EQ(hides.verdict(apply_fourier(hides.trial(), printed)), Verdict::pass);

  // At κ = 1 + √2 the alias falls on λ = 1, so two eigenvalues are enough.
  Example smallest({0.4, 1}, 1, 1e-8);
  const solvers::FourierGrid coarse = solvers::fourier_grid(2.5, 1e-8);
  EXPECT_GT(apply_fourier(smallest.trial(), coarse).state_error, 0.1);
  EXPECT_EQ(smallest.verdict(apply_fourier(smallest.trial(), corrected(coarse))), Verdict::pass);
}

TEST(Fourier, TheCorrectionKeepsTheTimeAndNearlyAlpha) {
  const solvers::FourierGrid printed = solvers::fourier_grid(10, 1e-8);
  const solvers::FourierGrid finer = corrected(printed);
  EXPECT_LE(finer.J * finer.delta_y * finer.L * finer.delta_z, printed.t);
  // fourier_alpha has the printed Δz built into its factor.
  EXPECT_NEAR(solvers::fourier_alpha(10, finer) / std::numbers::sqrt2,
              solvers::fourier_alpha(10, printed), 1e-3 * solvers::fourier_alpha(10, printed));
}

TEST(Hhl, MatchesTheLiteralPhaseEstimation) {
  Example example({-0.5, 0.8, 1}, 1, 0.1);
  const Clock clock = corrected(printed_clock(20 * pi));  // λ = −0.5 and 1 fall on a reading
  const double C = clock.t0 / (4 * pi * example.kappa);
  double p = 0;
  double overlap = 0;
  for (int i = 0; i < 3; ++i) {
    for (int tau = static_cast<int>(clock.first); tau < clock.first + clock.T; ++tau) {
      std::complex<double> alpha = 0;
      for (int t = 0; t < clock.T; ++t) {
        const double phase = t / clock.T * (example.eigenvalues[i] * clock.t0 - 2 * pi * tau);
        alpha +=
            std::sqrt(2) / clock.T * std::sin(pi * (t + 0.5) / clock.T) * std::polar(1.0, phase);
      }
      const double f = std::abs(tau) >= C ? C / tau : 0;
      p += std::norm(alpha) * f * f / 3;
      overlap += std::norm(alpha) * f / std::sqrt(3) * example.solution[i];
    }
  }
  const Outcome outcome = apply_hhl(example.trial(), clock);
  EXPECT_NEAR(outcome.success_probability, p, 1e-13);
  EXPECT_NEAR(outcome.state_error, std::sqrt(2 - 2 * overlap / std::sqrt(p)), 1e-12);
}

TEST(Hhl, ThePrintedClockWrapsRoundAndHasNoSign) {
  for (const std::vector<double>& eigenvalues : {std::vector{0.5, 1.0}, {-1.0, 1.0}, {-0.5, 0.9}}) {
    Example example(eigenvalues, 1, 0.01);
    const Clock printed = printed_clock(solvers::hhl_time(example.kappa, 0.01));
    const Outcome outcome = apply_hhl(example.trial(), printed);
    EXPECT_GT(outcome.state_error, 0.1) << eigenvalues[0];
    EXPECT_EQ(example.verdict(apply_hhl(example.trial(), corrected(printed))), Verdict::pass);
  }
}

TEST(Judge, NeitherPassesNorFailsWhatRoundOffExplains) {
  EXPECT_EQ(judge({.state_error = 1e-15}, 1e-15, 1e-13).verdict, Verdict::pass);
  EXPECT_EQ(judge({.state_error = 1e-14}, 1e-15, 1e-13).verdict, Verdict::skipped);
  EXPECT_EQ(judge({.state_error = 1e-12}, 1e-15, 1e-13).verdict, Verdict::fail);
  EXPECT_EQ(judge({.state_error = NAN}, 0.1, 1).verdict, Verdict::fail);
  EXPECT_EQ(judge({.peak = NAN}, 0.1, 1).verdict, Verdict::fail);
}

}  // namespace
}  // namespace qlsbench::emulate
