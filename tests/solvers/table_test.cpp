// What holds for every solver in the table, and the reference values.

#include <cmath>
#include <limits>
#include <random>
#include <set>

#include "solvers/solver.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

using testing::ElementsAre;
using testing::Pair;

std::vector<Row> reference(const std::string& name) {
  return parse_csv(read_file(source_path("tests/reference/" + name)));
}

Parameters parameters_of(const Row& row) {
  return {std::stod(row.at("kappa")), std::stoll(row.at("sparsity")), std::stod(row.at("max_norm")),
          std::stod(row.at("x_norm"))};
}

std::vector<std::string_view> names_of(const SolverList& solvers) {
  std::vector<std::string_view> names;
  for (const Solver* solver : solvers) names.push_back(solver->name);
  return names;
}

TEST(Reference, EveryColumnMatchesFiftyDigitArithmetic) {
  std::vector<Row> rows = reference("costs.csv");
  for (const Row& row : reference("encodings.csv")) rows.push_back(row);
  ASSERT_GE(rows.size(), 104U + 416U);
  for (const Row& row : rows) {
    const double epsilon = std::stod(row.at("epsilon"));
    const bool as_in_paper = !row.contains("encoding") || row.at("encoding") == "paper";
    const Cost cost = as_in_paper ? estimate(row.at("solver"), parameters_of(row), epsilon)
                                  : estimate(row.at("solver"), parameters_of(row), epsilon,
                                             std::stod(row.at("alpha")));
    const std::map<std::string, double> columns = {
        {"queries_per_run", cost.queries_per_run},
        {"success_probability", cost.success_probability},
        {"probability_bound", cost.probability_bound},
        {"runs", cost.runs},
        {"queries", cost.queries}};
    for (const auto& [column, value] : columns) {
      EXPECT_NEAR(value / std::stod(row.at(column)), 1, 1e-9)
          << column << " of " << row.at("solver") << " at kappa " << row.at("kappa");
    }
  }
}

struct Ranking {
  std::map<std::string_view, int> wins;
  double dearest = 0;
};

Ranking poisson_ranking(const SolverList& solvers) {
  Ranking ranking;
  for (const Row& row : reference("poisson.csv")) {
    if (row.at("x_norm").empty()) continue;
    std::map<double, std::string_view> by_queries;
    for (const Solver* solver : solvers) {
      by_queries[estimate(solver->name, parameters_of(row)).queries] = solver->name;
    }
    ++ranking.wins[by_queries.begin()->second];
    ranking.dearest = std::max(ranking.dearest, by_queries.begin()->first);
  }
  return ranking;
}

TEST(Reference, ChebyshevIsTheCheapestOfThePapersFourOnEveryPoissonSystem) {
  const Ranking ranking = poisson_ranking(default_solvers());
  EXPECT_THAT(ranking.wins, ElementsAre(Pair("chebyshev", 87)));
  EXPECT_NEAR(ranking.dearest, 3e11, 0.5e11);
}

TEST(Reference, NewerSolversWinEveryPoissonSystem) {
  const Ranking ranking = poisson_ranking(select_solvers(
      {"hhl", "fourier", "chebyshev", "qsvt", "qsvt-optimal", "adiabatic", "shortcut"}));
  EXPECT_THAT(ranking.wins, ElementsAre(Pair("qsvt-optimal", 41), Pair("shortcut", 46)));
  EXPECT_NEAR(ranking.dearest, 1e8, 0.5e8);
}

struct Input {
  Parameters parameters;
  double epsilon;
};

std::ostream& operator<<(std::ostream& out, const Input& input) {
  const Parameters& p = input.parameters;
  return out << testing::PrintToString(std::tuple(p.kappa, p.sparsity, p.max_norm, p.x_norm))
             << " at " << input.epsilon;
}

/// Every corner of the valid range, and seeded points inside it.
std::vector<Input> valid_inputs() {
  std::vector<Input> inputs;
  for (const double kappa : {1.0, 1 + 3e-16, 1 + 1e-9, 1.001, 1.1, 2.0, 1e14, 1e50}) {
    for (const std::int64_t d : {std::int64_t{1}, std::int64_t{2}, INT64_MAX}) {
      for (const double max_norm : {std::numeric_limits<double>::denorm_min(), 1e-3, 1.0}) {
        for (const double epsilon : {1e-15, 1e-8, 0.1}) {
          inputs.push_back({{kappa, d, max_norm, 1}, epsilon});
          inputs.push_back({{kappa, d, max_norm, kappa}, epsilon});
        }
      }
    }
  }
  std::mt19937_64 random(1);
  const auto unit = [&] { return std::ldexp(static_cast<double>(random() >> 11), -53); };
  for (int i = 0; i < 5000; ++i) {
    // The powers crowd the points towards 1, where the formulas change branch.
    const double kappa = std::pow(1e50, std::pow(unit(), 5));
    const auto d = static_cast<std::int64_t>(std::pow(1e18, std::pow(unit(), 5)));
    inputs.push_back({{kappa, d, std::pow(1e-6, unit()), std::pow(kappa, unit())},
                      0.1 * std::pow(1e-14, unit())});
  }
  return inputs;
}

class EverySolver : public testing::TestWithParam<std::string_view> {
 protected:
  static Cost cost(const Input& input) {
    return estimate(GetParam(), input.parameters, input.epsilon);
  }
};

TEST_P(EverySolver, GivesAFiniteAndConsistentCost) {
  for (const Input& input : valid_inputs()) {
    const Cost c = cost(input);
    ASSERT_TRUE(std::isfinite(c.queries)) << input;
    ASSERT_GE(c.queries_per_run, 1) << input;
    ASSERT_GE(c.runs, 1) << input;
    ASSERT_EQ(c.queries, c.queries_per_run * c.runs) << input;
    ASSERT_GT(c.probability_bound, 0) << input;
    ASSERT_LE(c.probability_bound, c.success_probability) << input;
    ASSERT_LE(c.success_probability, 1) << input;
  }
}

TEST_P(EverySolver, ARunIsNoCheaperOnAHarderSystem) {
  for (const Input& input : valid_inputs()) {
    // Lemma 1's bound drops where its two branches meet, which takes d max_norm < 1: no matrix.
    Input easy = input;
    easy.parameters.max_norm = 1;
    Input conditioned = easy;
    conditioned.parameters.kappa = std::min(2 * easy.parameters.kappa, 1e50);
    Input denser = easy;
    denser.parameters.sparsity +=
        std::min(easy.parameters.sparsity, INT64_MAX - easy.parameters.sparsity);
    Input tighter = easy;
    tighter.epsilon = std::max(easy.epsilon / 10, 1e-15);
    for (const Input& hard : {conditioned, denser, tighter}) {
      ASSERT_GE(cost(hard).queries_per_run, cost(easy).queries_per_run) << easy << ", " << hard;
    }
  }
}

TEST_P(EverySolver, DoesNotDependOnTheOrderOfCalls) {
  const std::vector<Input> inputs = valid_inputs();
  std::vector<double> forwards;
  forwards.reserve(inputs.size());
  for (const Input& input : inputs) forwards.push_back(cost(input).queries);
  for (std::size_t i = inputs.size(); i-- > 0;) ASSERT_EQ(cost(inputs[i]).queries, forwards[i]);
}

TEST_P(EverySolver, DescribesItself) {
  const Solver& solver = *select_solvers({std::string(GetParam())}).front();
  EXPECT_THAT(std::string(solver.name), testing::MatchesRegex("[a-z][a-z0-9-]*"));
  for (const auto text : {solver.source, solver.counts, solver.omits, solver.validity}) {
    EXPECT_FALSE(text.empty());
  }
}

INSTANTIATE_TEST_SUITE_P(Table, EverySolver, testing::ValuesIn(solver_names()),
                         [](const auto& entry) {
                           std::string name(entry.param);
                           std::erase(name, '-');
                           return name;
                         });

TEST(Table, NamesAreDistinct) {
  const std::vector<std::string_view> names = solver_names();
  EXPECT_EQ(std::set(names.begin(), names.end()).size(), names.size());
}

TEST(Table, DefaultsAreThePapersFour) {
  EXPECT_THAT(names_of(default_solvers()), ElementsAre("hhl", "fourier", "chebyshev", "qsvt"));
}

TEST(Table, SelectsInTheOrderAskedAndOnceEach) {
  EXPECT_THAT(names_of(select_solvers({"qsvt", "hhl", "qsvt"})), ElementsAre("qsvt", "hhl"));
  EXPECT_EQ(names_of(select_solvers({"all", "qsvt"})), solver_names());
}

TEST(Table, RefusesUnknownNames) {
  EXPECT_THAT([] { select_solvers({"chebychev"}); }, fails_with("did you mean 'chebyshev'"));
  EXPECT_THAT([] { select_solvers({}); }, fails_with("no solver"));
  EXPECT_THAT([] { estimate("all", {}); }, fails_with("unknown solver 'all'"));
}

TEST(ValidRange, RefusesEachValueByName) {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  const double infinity = std::numeric_limits<double>::infinity();
  const auto refuses = [](const Input& input, const std::string& name) {
    EXPECT_THAT([&] { estimate("qsvt", input.parameters, input.epsilon); },
                fails_with(name + " must be"))
        << input;
  };
  for (const double bad : {0.999, -1.0, 2e50, infinity, nan})
    refuses({{bad, 1, 1, 1}, 0.1}, "kappa");
  for (const std::int64_t bad : {0, -3}) refuses({{2, bad, 1, 1}, 0.1}, "sparsity");
  for (const double bad : {0.0, -0.5, 1.001, nan}) refuses({{2, 1, bad, 1}, 0.1}, "max_norm");
  for (const double bad : {0.999, 2.001, nan}) refuses({{2, 1, 1, bad}, 0.1}, "x_norm");
  for (const double bad : {0.0, 9e-16, 0.11, nan}) refuses({{2, 1, 1, 1}, bad}, "epsilon");
}

TEST(ValidRange, RefusesAnAlphaThatNoEncodingHas) {
  for (const double bad : {0.99, -1.0, 1e20, std::numeric_limits<double>::quiet_NaN()}) {
    EXPECT_THAT([&] { estimate("qsvt", {}, 0.1, bad); }, fails_with("alpha must be"));
  }
}

TEST(ValidRange, ClampsRoundOff) {
  const Parameters low = checked({1 - 1e-12, 1, 1 + 1e-12, 1 - 1e-12});
  EXPECT_EQ(low.kappa, 1);
  EXPECT_EQ(low.max_norm, 1);
  EXPECT_EQ(low.x_norm, 1);
  EXPECT_EQ(checked({50, 1, 1, 50 + 1e-9}).x_norm, 50);
  EXPECT_EQ(checked_epsilon(0.1 + 1e-16), 0.1);
}

TEST(ValidRange, EpsilonIsSmallUpToATenthOfOneOverKappa) {
  EXPECT_TRUE(epsilon_is_small(1e-8, 9e6));
  EXPECT_FALSE(epsilon_is_small(1e-8, 2e7));
}

}  // namespace
}  // namespace qlsbench::test
