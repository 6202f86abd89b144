// Each closed form against the sum, the search or the algorithm that it stands for.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <utility>

#include "solvers/approximations.hpp"
#include "solvers/encoding.hpp"
#include "solvers/subroutines.hpp"

namespace qlsbench::solvers {
namespace {

constexpr long double pi = std::numbers::pi_v<long double>;

/// Lemma 2 term by term, with ⟨p⟩ as the mean over j that defines it.
double literal_n_qaa(long double p, int cap) {
  const long double theta = std::asin(std::sqrt(p));
  long double sum = 0;
  long double all_failed = 1;
  for (int k = 1; all_failed > 1e-22L; ++k) {
    const int m = static_cast<int>(std::min<long double>(std::pow(1.2L, k), cap));
    long double successes = 0;
    for (int j = 0; j <= m; ++j) successes += std::pow(std::sin((2 * j + 1) * theta), 2);
    sum += m * all_failed;
    all_failed *= 1 - successes / (m + 1);
  }
  return static_cast<double>(sum);
}

TEST(Amplification, MatchesTheLiteralSum) {
  for (const int cap : {1, 2, 3, 7, 49, 100, 700}) {
    const double p0 = 1 / square(cap + 0.5);
    for (const double p : {p0, 1.5 * p0, std::sqrt(p0), 0.5, 0.75, 1 - 1e-6, 1 - 1e-15, 1.0}) {
      EXPECT_NEAR(n_qaa(p, p0) / literal_n_qaa(p, cap), 1, 1e-13) << p << " " << p0;
    }
  }
}

TEST(Amplification, MatchesTheFormulaWhereTheCapIsFarAway) {
  for (const long double p : {0.9L, 0.3L, 1e-3L, 1e-11L, 1e-40L, 1e-104L}) {
    const long double theta = std::asin(std::sqrt(p));
    long double sum = 0;
    long double all_failed = 1;
    for (int k = 1; k < 900; ++k) {
      const long double m = std::floor(std::pow(1.2L, k));
      sum += m * all_failed;
      all_failed *= 0.5L + std::sin(4 * (m + 1) * theta) / (4 * (m + 1) * std::sin(2 * theta));
    }
    EXPECT_NEAR(n_qaa(static_cast<double>(p), 1e-200) / static_cast<double>(sum), 1, 1e-13) << p;
  }
}

TEST(Amplification, KeepsTheCapOfAPerfectSquare) {
  for (int cap = 2; cap < 5000; ++cap) {
    const double p = square(1.0 / cap);
    const double same_cap = n_qaa(p, 1 / square(cap + 0.5));
    ASSERT_EQ(n_qaa(p, p), same_cap) << cap;
    ASSERT_EQ(n_qaa(p, 1 / square(cap)), same_cap) << cap;
  }
}

struct Applications {
  double inside_rounds = 0;
  double opening_rounds = 0;
};

/// The mean over many runs of Algorithm 1, with the state turned by its two reflections.
Applications simulate_algorithm_1(double p, double p0) {
  constexpr int trials = 200'000;
  std::mt19937_64 random(2);
  const double good_0 = std::sqrt(p);
  const double bad_0 = std::sqrt(1 - p);
  Applications total;
  for (int trial = 0; trial < trials; ++trial) {
    for (int k = 1;; ++k) {
      const auto m = static_cast<unsigned>(std::min(std::pow(1.2, k), std::sqrt(1 / p0)));
      double good = good_0;
      double bad = bad_0;
      total.opening_rounds += 1;
      for (auto j = random() % (m + 1); j > 0; --j) {
        good = -good;
        const double overlap = good * good_0 + bad * bad_0;
        good = 2 * overlap * good_0 - good;
        bad = 2 * overlap * bad_0 - bad;
        total.inside_rounds += 2;
      }
      if (std::ldexp(static_cast<double>(random() >> 11), -53) < good * good) break;
    }
  }
  return {total.inside_rounds / trials, total.opening_rounds / trials};
}

TEST(Amplification, MatchesASimulationOfAlgorithm1) {
  for (const auto& [p, p0] : {std::pair(0.25, 0.25), {0.6, 0.01}, {0.02, 0.003}, {1e-3, 9e-4}}) {
    EXPECT_NEAR(simulate_algorithm_1(p, p0).inside_rounds / n_qaa(p, p0), 1, 0.01) << p;
  }
}

TEST(Amplification, LeavesOutTheRunThatOpensARound) {
  const Applications simulated = simulate_algorithm_1(0.25, 0.25);
  EXPECT_NEAR(n_qaa(0.25, 0.25), 1.73, 0.005);
  EXPECT_NEAR(simulated.inside_rounds + simulated.opening_rounds, 3.35, 0.02);
}

TEST(Qubitization, TakesBothBranchesOfLemma1) {
  // By hand: ⌈100 e⌉ = 272, and ⌈4 · 18.42 / log(e + 18.42)⌉ = ⌈24.15⌉.
  EXPECT_EQ(simulation_queries(encode({.sparsity = 4, .max_norm = 0.5}, {}), 50, 1e-8), 48 * 272);
  EXPECT_EQ(simulation_queries(encode({.sparsity = 4, .max_norm = 0.5}, {}), 0.5, 1e-8), 48 * 25);
}

TEST(Fourier, AlphaMatchesTheLiteralSum) {
  for (const double epsilon : {0.1, 1e-2, 1e-4, 1e-8, 1e-15}) {
    for (int step = 0; step < 90; ++step) {
      const double kappa = std::pow(1.1, step);
      const FourierGrid grid = fourier_grid(kappa, epsilon);
      long double sum = 0;
      for (int l = 1; l <= grid.L; ++l) {
        const double z = l * grid.delta_z;
        sum += z * std::exp(-z * z / 2);
      }
      const auto alpha = static_cast<double>(4 * std::sqrt(pi) * kappa / (kappa + 1) * sum);
      ASSERT_NEAR(fourier_alpha(kappa, grid) / alpha, 1, 1e-13) << kappa << " " << epsilon;
    }
  }
}

/// Lemma 5's double sum for d = 1. C(2s, s+i) occurs once for each j < i.
double literal_chebyshev_alpha(const InversePolynomial& g) {
  const long double s = g.s;
  long double sum = 0;
  for (int i = 1; i <= std::min(g.s, 3 * g.j0); ++i) {
    const long double log_term = std::lgamma(2 * s + 1) - std::lgamma(s + i + 1) -
                                 std::lgamma(s - i + 1) - s * std::log(4.0L);
    sum += std::min<long double>(i, g.j0 + 1) * std::exp(log_term);
  }
  return static_cast<double>(4 * sum);
}

TEST(Chebyshev, AlphaMatchesTheLiteralSum) {
  for (const double epsilon : {0.1, 1e-2, 1e-8, 1e-15}) {
    for (int step = 0; step < 50; ++step) {
      const InversePolynomial g = inverse_polynomial(std::pow(1.1, step), epsilon);
      ASSERT_NEAR(chebyshev_alpha(g, 1) / literal_chebyshev_alpha(g), 1, 2e-11) << g.s;
    }
  }
}

TEST(Chebyshev, WeightsAreThoseOfTheExpansion) {
  // (1 − (1 − x²)²)/x = 2x − x³ = (5 T₁ − T₃)/4.
  const std::vector<double> weights = inverse_weights({.s = 2, .j0 = 2});
  ASSERT_EQ(weights.size(), 3U);
  EXPECT_DOUBLE_EQ(weights[0], 1.25);
  EXPECT_DOUBLE_EQ(weights[1], 0.25);
  EXPECT_EQ(weights[2], 0);
}

/// P(x) by the definition, with Tₙ from its recurrence.
long double literal_p(const OptimalPolynomial& polynomial, long double x) {
  const auto t_n_of_y = [&](long double at) {
    const long double a = polynomial.a;
    const long double y = (1 + a * a - 2 * at * at) / (1 - a * a);
    long double previous = 1;
    long double current = y;
    for (int n = 1; n < polynomial.n; ++n)
      previous = std::exchange(current, 2 * y * current - previous);
    return current;
  };
  return (1 - t_n_of_y(x) / t_n_of_y(0)) / x;
}

/// A scan of all of (0, 1], narrowed again and again around the highest point.
double scanned_maximum(const OptimalPolynomial& polynomial) {
  long double best = 0;
  long double centre = 0.5;
  for (int zoom = 0; zoom < 4; ++zoom) {
    const long double spacing = std::pow(100.0L, -zoom) / 500;
    const long double start = centre;
    for (int i = -250; i <= 250; ++i) {
      const long double x = std::clamp(start + i * spacing, 1e-3L, 1.0L);
      const long double value = std::abs(literal_p(polynomial, x));
      if (value > best) std::tie(best, centre) = std::pair(value, x);
    }
  }
  return static_cast<double>(best);
}

TEST(QsvtOptimal, FindsTheMaximumOverTheWholeInterval) {
  for (const double epsilon : {0.1, 0.06, 0.02, 1e-3, 1e-8, 1e-15}) {
    for (const double kappa :
         {1 + 1e-9, 1 + 1e-6, 1.001, 1.05, 1.11, 1.3, 1.6, 2.0, 3.3, 8.0, 25.0}) {
      const OptimalPolynomial polynomial = optimal_polynomial(kappa, 1, epsilon);
      EXPECT_NEAR(polynomial.M / scanned_maximum(polynomial), 1, 1e-12) << kappa << " " << epsilon;
    }
  }
}

}  // namespace
}  // namespace qlsbench::solvers
