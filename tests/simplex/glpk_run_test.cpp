#include "glpk_run.hpp"

#include <glpk.h>

#include <atomic>
#include <chrono>
#include <thread>

#include <cmath>
#include <set>

#include "glpk/environment.hpp"
#include "glpk/exact_simplex.hpp"
#include "models/sample_models.hpp"
#include "support/files.hpp"

namespace {
bool hide_thread_local_storage = false;
}

// NOLINTBEGIN(readability-identifier-naming): the linker's --wrap chooses these names.
extern "C" const char* __real_glp_config(const char* option);
extern "C" const char* __wrap_glp_config(const char* option) {
  return hide_thread_local_storage ? nullptr : __real_glp_config(option);
}
// NOLINTEND(readability-identifier-naming)

namespace qlsbench::simplex {
namespace {

/// What GLPK does on its own, with its own reader.
struct Replay {
  int iterations = 0;
  double objective = 0;
  std::set<int> basic;
  std::vector<double> values;  ///< of the rows, then the columns
};

Replay replay(const std::string& name, int limit) {
  glp_term_out(GLP_OFF);
  glp_prob* problem = glp_create_prob();
  EXPECT_EQ(glp_read_mps(problem, GLP_MPS_FILE, nullptr, test::sample_file(name).c_str()), 0);
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.it_lim = limit;
  glp_simplex(problem, &settings);

  Replay result{glp_get_it_cnt(problem), glp_get_obj_val(problem), {}, {}};
  const int m = glp_get_num_rows(problem);
  for (int k = 1; k <= m + glp_get_num_cols(problem); ++k) {
    const int state = k <= m ? glp_get_row_stat(problem, k) : glp_get_col_stat(problem, k - m);
    if (state == GLP_BS) result.basic.insert(k - 1);
    result.values.push_back(k <= m ? glp_get_row_prim(problem, k)
                                   : glp_get_col_prim(problem, k - m));
  }
  glp_free_env();
  return result;
}

struct Seen {
  std::vector<int> basic;
  std::vector<double> primal_rhs;
  int entering;
  bool is_flip;
};

std::vector<Seen> observe(const Model& model) {
  std::vector<Seen> seen;
  run_simplex(model, 10'000, [&](const Iteration& iteration) {
    EXPECT_EQ(iteration.number, seen.size());
    seen.push_back({iteration.basis.basic(), iteration.basis.primal_rhs(), iteration.entering,
                    !iteration.position});
  });
  return seen;
}

TEST(GlpkRun, ReachesTheOptimumInAsManyIterationsAsGlpkAlone) {
  // From Clp.
  const std::map<std::string, double> optima = {
      {"p0033", 2520.571739}, {"lseu", 834.6823529}, {"p0201", 6875}, {"p0548", 315.254902}};
  for (const std::string& name : test::sample_names) {
    const RunResult run = run_simplex(test::sample_model(name), 10'000, [](const Iteration& now) {
      std::vector<double> y(now.basis.size(), 1);
      now.solve_gram(y);
    });
    const Replay alone = replay(name, 10'000);
    EXPECT_EQ(run.status, RunStatus::optimal);
    EXPECT_EQ(run.iterations, alone.iterations) << name;
    EXPECT_EQ(run.objective, alone.objective) << name;
    EXPECT_NEAR(alone.objective, optima.at(name), 1e-6);
  }
}

/// B times GLPK's basic solution, with the slacks as `Basis` defines them.
std::vector<double> basis_times_solution(const Model& model, const Replay& glpk) {
  std::vector<double> product(model.rows());
  for (const int variable : glpk.basic) {
    const double value = glpk.values[variable];
    if (variable < model.rows()) {
      const Interval range = model.row_bounds[variable];
      product[variable] += (std::isfinite(range.upper) ? range.upper : range.lower) - value;
    } else {
      for (const Entry& entry : model.column(variable - model.rows())) {
        product[entry.row] += entry.value * value;
      }
    }
  }
  return product;
}

TEST(GlpkRun, SeesTheBasesOfReplaysWithAnIterationLimit) {
  int flips = 0;
  for (const std::string& name : test::sample_names) {
    const Model model = test::sample_model(name);
    const std::vector<Seen> seen = observe(model);
    Replay before = replay(name, 0);
    for (int k = 0; k < static_cast<int>(seen.size()); ++k) {
      SCOPED_TRACE(name + " " + std::to_string(k));
      const Replay after = replay(name, k + 1);
      const int entering = seen[k].entering;
      ASSERT_EQ(std::set(seen[k].basic.begin(), seen[k].basic.end()), before.basic);
      EXPECT_THAT(seen[k].primal_rhs, testing::Pointwise(testing::DoubleNear(1e-6),
                                                         basis_times_solution(model, before)));
      EXPECT_FALSE(before.basic.contains(entering));
      EXPECT_EQ(after.basic.contains(entering), !seen[k].is_flip);
      if (seen[k].is_flip) {
        EXPECT_NE(after.values[entering], before.values[entering]);
        ++flips;
      }
      before = after;
    }
  }
  EXPECT_GT(flips, 0);
}

TEST(GlpkRun, FollowsModelsWithEveryKindOfBound) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    const Model model = test::random_model(seed);
    // An observed run throws unless it ends at GLPK's basis and bounds.
    const RunResult observed = run_simplex(model, 1000, [](const Iteration&) {});
    EXPECT_THAT(observed.status, testing::AnyOf(RunStatus::optimal, RunStatus::unbounded));
    EXPECT_EQ(observed.iterations, run_simplex(model, 1000).iterations);
  }
}

TEST(GlpkRun, StopsAtTheIterationLimit) {
  const RunResult run = run_simplex(test::sample_model("p0201"), 7);
  EXPECT_EQ(run.status, RunStatus::iteration_limit);
  EXPECT_EQ(run.iterations, 7);
  EXPECT_FALSE(run.objective);
}

TEST(GlpkRun, GivesItsVerdictAtExactlyTheLimit) {
  for (unsigned seed = 0; seed < 50; ++seed) {
    const Model model = test::random_model(seed);
    const RunResult free = run_simplex(model, 1000);
    const RunResult exact = run_simplex(model, free.iterations);
    EXPECT_EQ(exact.status, free.status) << seed;
    EXPECT_EQ(exact.objective, free.objective) << seed;
    if (free.iterations == 0) continue;
    int shown = 0;
    const RunResult cut =
        run_simplex(model, free.iterations - 1, [&](const Iteration&) { ++shown; });
    EXPECT_EQ(cut.status, RunStatus::iteration_limit) << seed;
    EXPECT_EQ(shown, free.iterations - 1) << seed;
  }
}

TEST(GlpkRun, FindsTheOptimumWhenCostsOrRowsAreDecadesApart) {
  for (int decades = 0; decades <= 18; ++decades) {
    const double large = std::pow(10, decades);
    // Minimise −x + large·y with x − y ≤ 5; maximise its negative; minimise x with x/large ≥
    // 5/large.
    Model penalty{false,    0, {-1, large}, {{-infinity, 5}}, {{0, 9}, {0, 9}}, {{0, 1}, {0, -1}},
                  {0, 1, 2}};
    Model reward = penalty;
    reward.maximise = true;
    reward.costs = {1, -large};
    Model faint{false, 0, {1}, {{5 / large, infinity}}, {{0, 9}}, {{0, 1 / large}}, {0, 1}};
    for (const auto& [model, optimum] : {std::pair(penalty, -5), {reward, 5}, {faint, 5}}) {
      EXPECT_NEAR(run_simplex(model, 1000).objective.value_or(NAN), optimum, 1e-9) << decades;
    }
  }
}

TEST(GlpkRun, GivesTheRightVerdictInAnyUnits) {
  int corrected = 0;
  for (const int decades : {0, 3, 6, 9}) {
    for (unsigned seed = 0; seed < 300; ++seed) {
      SCOPED_TRACE(testing::Message() << decades << " decades, seed " << seed);
      const test::KnownModel known = test::model_in_mixed_units(seed, decades);
      const RunResult run = run_simplex(known.model, 1000, [](const Iteration&) {});
      EXPECT_EQ(to_string(run.status), known.status) << run.failure << run.warning;
      if (run.objective) {
        EXPECT_NEAR(*run.objective, known.objective, 1e-6 * known.unit);
      }
      if (decades == 0) {
        EXPECT_EQ(run.warning, "");
      }
      corrected += run.warning.empty() ? 0 : 1;
    }
  }
  EXPECT_GT(corrected, 100);
}

TEST(GlpkRun, EndsARunThatIsStuckAndStillFindsTheOptimum) {
  const Model faint{false, 0, {1}, {{5e-7, infinity}}, {{0, 9}}, {{0, 1e-7}}, {0, 1}};
  const RunResult run = run_simplex(faint, 100'000, [](const Iteration&) {});
  EXPECT_EQ(run.iterations, 1000);
  EXPECT_NEAR(run.objective.value_or(NAN), 5, 1e-12);
  EXPECT_THAT(run.warning, testing::HasSubstr("does not come to an end"));
}

TEST(GlpkRun, DoesNotCallAModelInfeasibleForItsRoundedNumbers) {
  // Minimise x with x ≤ 1 and x/3 ≥ 1/3, whose thirds are rounded differently.
  Model model{false, 0, {1}, {{0.33333334, infinity}}, {{0, 1}}, {{0, 1.0 / 3}}, {0, 1}};
  const RunResult run = run_simplex(model, 100);
  EXPECT_NEAR(run.objective.value_or(NAN), 1, 1e-7);
  EXPECT_THAT(run.warning, testing::HasSubstr("may be off by a relative 1e-7"));
  model.row_bounds = {{-infinity, 0.3 - 0.1 - 0.2}};
  EXPECT_NEAR(run_simplex(model, 100).objective.value_or(NAN), 0, 1e-15);
  model.row_bounds = {{0.33334, infinity}};
  EXPECT_EQ(run_simplex(model, 100).status, RunStatus::infeasible);
}

TEST(ExactSimplex, SolvesTheModelAsGivenAndNotOneNearIt) {
  const double bound = 0.5 + 1e-12;
  const glpk::Environment environment;
  glp_prob* problem = glpk::load({false, 0, {1}, {}, {{bound, 1}}, {}, {0, 0}});
  glp_smcp settings;
  glp_init_smcp(&settings);
  ASSERT_EQ(glpk::exact_simplex(problem, settings, 1e6), 0);
  EXPECT_EQ(glp_get_obj_val(problem), bound);
}

TEST(ExactSimplex, StopsAtItsLimitOnWork) {
  const Model model = test::sample_model("p0033");
  const glpk::Environment environment;
  glp_smcp settings;
  glp_init_smcp(&settings);
  EXPECT_EQ(glpk::exact_simplex(glpk::load(model), settings, 1e7), 0);
  EXPECT_THROW(glpk::exact_simplex(glpk::load(model), settings, 100), glpk::Aborted);
}

TEST(GlpkRun, TakesTurnsIfGlpkHasNoThreadLocalStorage) {
  const Model model = test::sample_model("p0201");
  std::atomic<int> turns = 0;
  std::atomic<std::thread::id> running;
  const auto solve = [&] {
    run_simplex(model, 1000, [&](const Iteration&) {
      if (running.exchange(std::this_thread::get_id()) != std::this_thread::get_id()) ++turns;
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    });
  };
  hide_thread_local_storage = true;
  std::thread other(solve);
  solve();
  other.join();
  hide_thread_local_storage = false;
  EXPECT_EQ(turns, 2);
}

TEST(GlpkRun, SolvesModelsWithoutRowsOrColumns) {
  Model model;
  model.constant = 3;
  const Observer ignore = [](const Iteration&) {};
  EXPECT_EQ(run_simplex(model, 10, ignore).objective, 3);
  model.costs = {-1};
  model.column_bounds = {{0, 2}};
  model.column_starts = {0, 0};
  EXPECT_EQ(run_simplex(model, 10, ignore).objective, 1);
  model.row_bounds = {{1, 2}};
  EXPECT_EQ(run_simplex(model, 10, ignore).status, RunStatus::infeasible);
}

TEST(GlpkRun, SurvivesAnErrorInsideGlpk) {
  const Model model = test::sample_model("p0033");
  Model broken = model;
  broken.entries[1].row = broken.entries[0].row;
  const RunResult run = run_simplex(broken, 100, [](const Iteration&) {});
  EXPECT_EQ(run.status, RunStatus::failed);
  EXPECT_THAT(run.failure, testing::HasSubstr("duplicate row indices"));
  EXPECT_EQ(run_simplex(model, 100).status, RunStatus::optimal);
}

TEST(GlpkRun, LetsAnObserversExceptionThrough) {
  const Model model = test::sample_model("p0033");
  EXPECT_THAT([&] { run_simplex(model, 100, [](const Iteration&) { throw Error("disk full"); }); },
              test::fails_with("disk full"));
  EXPECT_EQ(run_simplex(model, 100).status, RunStatus::optimal);
}

}  // namespace
}  // namespace qlsbench::simplex
