#include <cmath>
#include <random>

#include "estimate/cost_digest.hpp"
#include "report/figures/axis.hpp"
#include "report/figures/curve_plot.hpp"
#include "report/statistics/answer.hpp"
#include "support/files.hpp"
#include "text/wording.hpp"

namespace qlsbench::test {
namespace {

using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr Solver made_up(std::string_view name, CountKind kind, bool from_paper) {
  return {name, "", "", "b", "", kind, from_paper, [](const Problem&, double) { return Cost(); }};
}

constexpr Solver old_a = made_up("a", CountKind::expectation, true);
constexpr Solver old_b = made_up("b", CountKind::expectation, true);
constexpr Solver unfair = made_up("unfair", CountKind::not_comparable, true);
constexpr Solver newer = made_up("new", CountKind::upper_bound, false);

TEST(Median, IsTheMiddleOrTheMeanOfTheMiddleTwo) {
  EXPECT_EQ(median({5}), 5);
  EXPECT_EQ(median({9, 1, 4}), 4);
  EXPECT_EQ(median({100, 2, 1, 4}), 3);
}

TEST(Ranking, CountsWinsAndFactorsWithoutTheIncomparable) {
  const auto rankings = rank({{&old_a, {10, 10, 10, 60, 7}},
                              {&old_b, {20, 50, 90, 20, 7}},
                              {&unfair, {1, 1, 1, 1, 1}},
                              {&newer, {5, 2, 30, 30, 30}}});
  ASSERT_EQ(rankings.size(), 2);
  EXPECT_THAT(rankings[0].winner_of_system, ElementsAre(0, 0, 0, 1, 0));
  // a wins by 2, 5, 9 and, in a tie, 1.
  EXPECT_EQ(verdict(rankings[0]),
            "Among two solvers of Lefterovici et al., a is cheapest on 4 of 5 systems (80%), by a "
            "median factor "
            "of 3.5; b on 1, by 3.");
  EXPECT_THAT(rankings[1].winner_of_system, ElementsAre(2, 2, 0, 1, 0));
  EXPECT_EQ(rankings[1].standings[0].median_factor, 2);
  EXPECT_EQ(rankings[1].standings[2].median_factor, 3.5);
  EXPECT_THAT(verdict(rankings[1]), HasSubstr("; new† on 2, by 3.5; b on 1"));
}

TEST(Ranking, NeedsAComparableSolverAndARivalForAFactor) {
  EXPECT_TRUE(rank({{&unfair, {1}}}).empty());
  const auto alone = rank({{&newer, {1}}});
  ASSERT_EQ(alone.size(), 1);
  EXPECT_EQ(alone[0].standings[0].median_factor, std::nullopt);
  EXPECT_THAT(verdict(alone[0]), HasSubstr("no rival"));
}

TEST(Grid, KeepsTheExactValuesOfARegularGrid) {
  std::vector<double> kappas;
  std::vector<double> sparsities;
  for (int step = 0; step < 40; ++step) {
    for (const double d : {2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64}) {
      kappas.push_back(2 * std::pow(500, step / 39.0));
      sparsities.push_back(d);
    }
  }
  const Grid grid = make_grid(kappas, sparsities);
  ASSERT_EQ(grid.cells(), 440);
  for (std::size_t i = 0; i < kappas.size(); ++i) {
    EXPECT_EQ(grid.cell_of_system[i], i);
    EXPECT_EQ(std::pair(grid.kappa_of(i).low, grid.kappa_of(i).high),
              std::pair(kappas[i], kappas[i]));
    EXPECT_EQ(grid.sparsity_of(i).high, sparsities[i]);
  }
}

TEST(Grid, PutsScatteredSystemsInFewBinsThatHoldThem) {
  std::mt19937_64 bits(3);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<double> kappas(70 + bits() % 200);
    std::vector<double> sparsities;
    const double step = static_cast<double>(1 + bits() % 14) / 1000;
    for (double& kappa : kappas) {
      // Some fall exactly on the edge of a bin.
      kappa = std::pow(10.0, static_cast<double>(bits() % 1001) * step);
      sparsities.push_back(static_cast<double>(1 + bits() % (1 + 5 * trial)));
    }
    const Grid grid = make_grid(kappas, sparsities);
    EXPECT_LE(grid.kappas.size(), 26);
    EXPECT_LE(grid.rows(), 16);
    for (std::size_t i = 0; i < kappas.size(); ++i) {
      const Bin& kappa = grid.kappa_of(grid.cell_of_system[i]);
      const Bin& sparsity = grid.sparsity_of(grid.cell_of_system[i]);
      ASSERT_TRUE(kappa.low <= kappas[i] && kappas[i] < kappa.high) << trial;
      ASSERT_TRUE(sparsity.low <= sparsities[i] && sparsities[i] <= sparsity.high) << trial;
    }
  }
}

TEST(Grid, TakesValuesThatDifferByRoundOffForOne) {
  const std::vector<double> kappas = {5.5, 5.5 + 1e-12};
  EXPECT_EQ(make_grid(kappas, std::vector<double>{3, 3}).cells(), 1);
}

std::vector<std::string> labels(const Axis& axis) {
  std::vector<std::string> shown;
  for (const Tick& tick : axis.ticks) {
    if (!tick.label.empty()) shown.push_back(tick.label);
  }
  return shown;
}

TEST(Axis, HasAtLeastTwoLabelsAndNoMoreThanFit) {
  EXPECT_THAT(labels(decade_axis(3e3, 2e12, 4)), ElementsAre("1e3", "1e6", "1e9", "1e12"));
  EXPECT_THAT(labels(decade_axis(100, 100, 4)), ElementsAre("1e1", "1e2", "1e3"));
  EXPECT_THAT(labels(log_axis(2.5, 40, 4)), ElementsAre("3", "10", "30"));
  EXPECT_THAT(labels(log_axis(61, 75, 4)), ElementsAre("61", "75"));
}

TEST(Curves, LeaveOffTheScaleOnlyAFewSolversFarAboveTheRest) {
  const auto script = [](double a, double b, double c) {
    const Curves curves = {
        "", "", "", {&old_a, &old_b, &newer}, {1, 2}, {{a, 2 * a}, {b, b}, {c, c}}};
    return draw_curves(Sheet::wide, curves).script("x", "svg");
  };
  EXPECT_THAT(script(3e15, 3e5, 3e3),
              HasSubstr("Off the scale: a, at 3.00×10^{15} to 6.00×10^{15}"));
  EXPECT_THAT(script(3e15, 3e5, 3e3), HasSubstr("yrange [1.000000000e+03:1.000000000e+06]"));
  EXPECT_THAT(script(3e8, 3e5, 3e3), testing::Not(HasSubstr("Off the scale")));
  // One solver far below the others must not push them out.
  EXPECT_THAT(script(3e15, 3e14, 3e3), HasSubstr("yrange [1.000000000e+03:1.000000000e+16]"));
}

TEST(Wording, RoundsWithoutMisleading) {
  EXPECT_EQ(rounded(999.7), "1.00e3");
  EXPECT_EQ(rounded(2.614), "2.61");
  EXPECT_EQ(rounded(9.2649e16), "9.26e16");
  EXPECT_EQ(exact(1e-8), "1e-8");
  EXPECT_EQ(exact(2.5e-4), "2.5e-4");
  EXPECT_EQ(percentage(1, 1000), "<1%");
  EXPECT_EQ(percentage(999, 1000), ">99%");
  EXPECT_EQ(percentage(1000, 1000), "100%");
  EXPECT_EQ(with_powers_of_ten("ε = 1e-8, 6.03e7; 4 each, 2e and 7", "<", ">"),
            "ε = 10<−8>, 6.03×10<7>; 4 each, 2e and 7");
}

TEST(CostDigest, SummarisesEachDatasetAndEpsilon) {
  CostDigest digest({.solvers = {&old_a, &unfair, &old_b}});
  const Encoding paper;
  const auto add = [&](const char* dataset, const std::vector<double>& queries) {
    std::vector<Cost> costs(queries.size());
    for (std::size_t i = 0; i < costs.size(); ++i) costs[i].queries = queries[i];
    digest.add({.dataset = dataset, .id = ""}, {0.01, &paper, {}, costs});
  };
  add("x", {10, 1, 20});
  add("y", {});
  add("x", {50, 1, 40});
  add("x", {});
  const std::string text = digest.text();
  EXPECT_THAT(text, HasSubstr("x: 2 systems at ε = 0.01, and 1 row without costs"));
  EXPECT_THAT(text, ContainsRegex("a +10 +30 +50 +50%"));
  EXPECT_THAT(text, ContainsRegex("unfair\\* +1 +1 +1 +-"));
  EXPECT_THAT(text, HasSubstr("y: 0 systems"));
}

}  // namespace
}  // namespace qlsbench::test
