#include <fmt/format.h>

#include <Eigen/Dense>

#include "duality_gap.hpp"
#include "glpk/environment.hpp"
#include "models/read_model.hpp"
#include "models/sample_models.hpp"
#include "newton_run.hpp"
#include "qlsbench/matrix_market.hpp"
#include "support/files.hpp"
#include "support/programs.hpp"
#include "text/words.hpp"

namespace {
/// The result of each of GLPK's solves: two for the starting point, and two for each iteration.
std::vector<Eigen::VectorXd> glpk_solutions;
}  // namespace

// NOLINTBEGIN(readability-identifier-naming): GLPK and the linker's --wrap choose these names.
extern "C" {
void __real__glp_mat_u_solve(int n, int* starts, int* columns, double* values, double* diagonal,
                             double* x);
void __wrap__glp_mat_u_solve(int n, int* starts, int* columns, double* values, double* diagonal,
                             double* x) {
  __real__glp_mat_u_solve(n, starts, columns, values, diagonal, x);
  glpk_solutions.emplace_back(Eigen::VectorXd::Map(x + 1, n));
}
}
// NOLINTEND(readability-identifier-naming)

namespace qlsbench::interior_point {
namespace {

using test::ended, test::Row;
using testing::HasSubstr;

RunResult solve(const Model& model, const Limits& limits = {}) {
  return run_interior_point(model, limits, [](int, const RealSystem&) {});
}

/// Minimises x₀ + Σxᵢ with x₀ + xᵢ ≥ 1. The column of x₀ fills A D Aᵀ.
std::string model_with_dense_column(int rows) {
  std::string text = "min\n x0";
  for (int i = 1; i <= rows; ++i) text += fmt::format("\n + x{}", i);
  text += "\nst\n";
  for (int i = 1; i <= rows; ++i) text += fmt::format(" x0 + x{} >= 1\n", i);
  return text + "end\n";
}

class InteriorPoint : public testing::Test {
 protected:
  ProcessResult generate(const std::string& arguments) {
    return test::run("qlsbench-interior-point", split(arguments, ' '), scratch.path());
  }

  ProcessResult qlsbench(const std::string& arguments) {
    return test::run("qlsbench", split(arguments, ' '), scratch.path());
  }

  std::vector<Row> table(const std::string& file) {
    return test::parse_csv(test::read_file(scratch / file));
  }

  void expect_the_steps_of_glpk(const std::filesystem::path& file) {
    const std::string name = file.stem();
    glpk_solutions.clear();
    solve(models::read_model(file, ignore_warning));
    ASSERT_TRUE(ended(
        test::run("qlsbench-interior-point", {"--matrices=none", "-o", name, file}, scratch.path()),
        0));
    const std::vector<Row> rows = table(name + "/instances.csv");
    for (const std::size_t iteration : {1, 2, 5}) {
      const Row& row = rows.at(iteration - 1);
      const std::string& id = row.at("id");
      ASSERT_TRUE(ended(qlsbench(fmt::format("export {0} {1} -o {1}", name, id)), 0));
      const auto system =
          std::get<RealSystem>(read_system(scratch / id / "A.mtx", scratch / id / "b.mtx"));
      const Eigen::VectorXd step = Eigen::MatrixXd(system.matrix).llt().solve(system.rhs);
      EXPECT_TRUE(
          step.isApprox(glpk_solutions.at(2 * iteration), 1e-13 * std::stod(row.at("kappa"))))
          << id;
    }
  }

  test::Scratch scratch;
};

TEST_F(InteriorPoint, KeepsEveryIterationFromTheFirst) {
  ASSERT_TRUE(ended(generate("-o out --matrices none " + test::sample_file("p0201").string()), 0));
  const std::vector<Row> rows = table("out/instances.csv");
  const Row model = table("out/models.csv").at(0);
  EXPECT_EQ(model.at("status"), "optimal");
  EXPECT_NEAR(std::stod(model.at("objective")), 6875, 1e-3);  // MIPLIB's value for the relaxation
  EXPECT_EQ(model.at("iterations"), std::to_string(rows.size()));
  EXPECT_EQ(model.at("kept"), std::to_string(rows.size()));
  EXPECT_EQ(rows.at(0).at("id"), "p0201-it1");
  EXPECT_EQ(rows.at(0).at("n"), "334");
  EXPECT_EQ(rows.at(0).at("hermitian"), "true");
  EXPECT_NEAR(std::stod(rows.at(0).at("kappa")), 45.76, 0.005);
  EXPECT_EQ(rows.back().at("iteration"), model.at("iterations"));
  EXPECT_EQ(rows.back().at("status"), "singular");
}

TEST_F(InteriorPoint, SolvingAnExportedSystemGivesThePredictorStepThatGlpkTook) {
  expect_the_steps_of_glpk(test::source_path("configs/factory.lp"));
}

TEST_F(InteriorPoint, SoItDoesOnMiplibModels) {
  for (const std::string& name : test::sample_names)
    expect_the_steps_of_glpk(test::sample_file(name));
}

TEST_F(InteriorPoint, GoesOnPastBadModelsAndGivesEachItsStatus) {
  scratch.write("models/crossed.lp", "min\n x\nst\n x >= 0\nbounds\n 2 <= x <= 1\nend\n");
  scratch.write("models/cut.mps", "NAME t\nROWS\n N obj\n");
  scratch.write("models/dense.lp", model_with_dense_column(30'000));
  scratch.write("models/good.lp", "max\n x + y\nst\n 2 x + y <= 4\n x + 2 y <= 5\nend\n");
  scratch.write("models/rowless.mps", "NAME t\nROWS\n N obj\nCOLUMNS\n x obj 1\nENDATA\n");
  scratch.write("models/unbounded.lp", "max\n x\nst\n x >= 1\nend\n");
  const ProcessResult result = generate("-o out models");
  EXPECT_TRUE(ended(result, 1, "cut.mps:3: the file is cut short"));
  EXPECT_THAT(result.errors, HasSubstr("dense.lp: A D A' is too large"));
  std::vector<std::string> statuses;
  for (const Row& row : table("out/models.csv")) statuses.push_back(row.at("status"));
  EXPECT_THAT(statuses, testing::ElementsAre("infeasible", "unreadable", "too_large", "optimal",
                                             "failed", "diverged"));
  EXPECT_NEAR(std::stod(table("out/models.csv").at(3).at("objective")), 3, 1e-6);
  EXPECT_TRUE(ended(qlsbench("check out"), 0));
}

TEST_F(InteriorPoint, ABreakdownIsAWarningAndKeepsItsSystems) {
  // GLPK judges the small rows by the norm of all right-hand sides.
  scratch.write("uneven.lp", "min\n 1e-9 x + y\nst\n x >= 1e12\n y + z = 1\n y - z >= 0.5\nend\n");
  const ProcessResult result =
      generate("-o out uneven.lp " + test::sample_file("galenet").string());
  EXPECT_TRUE(ended(result, 0, "calls its last point optimal, but row 2 is outside its bounds"));
  std::vector<std::string> statuses;
  for (const Row& row : table("out/models.csv")) {
    statuses.push_back(row.at("status"));
    EXPECT_EQ(row.at("objective"), "");
    EXPECT_NE(row.at("kept"), "0");
  }
  EXPECT_THAT(statuses, testing::UnorderedElementsAre("inaccurate", "unstable"));
}

TEST(DualityGap, TellsTheOptimumOfOtherCosts) {
  Model model = test::sample_model("p0033");
  glpk::Environment environment;
  glp_prob* problem = glpk::load(model);
  ASSERT_EQ(glp_interior(problem, nullptr), 0);
  EXPECT_EQ(why_not_optimal(model, problem), std::nullopt);
  std::reverse(model.costs.begin(), model.costs.end());
  EXPECT_THAT(why_not_optimal(model, problem).value_or(""), HasSubstr("may be off"));
}

TEST_F(InteriorPoint, TheLimitsAreExact) {
  const Model dense =
      models::read_model(scratch.write("dense.lp", model_with_dense_column(100)), ignore_warning);
  EXPECT_EQ(solve(dense, {.max_entries = 100 * 101 / 2}).status, RunStatus::optimal);
  EXPECT_THAT(solve(dense, {.max_entries = 5049}).failure, HasSubstr("has 5,050 entries"));

  const int needed = solve(dense).iterations;
  EXPECT_EQ(solve(dense, {.max_iterations = needed}).status, RunStatus::optimal);
  for (const int limit : {0, needed - 1}) {
    const RunResult run = solve(dense, {.max_iterations = limit});
    EXPECT_EQ(run.status, RunStatus::iteration_limit);
    EXPECT_EQ(run.iterations, limit);
  }
}

TEST_F(InteriorPoint, ShardsAndThreadsGiveTheSameDataset) {
  std::string models = " --max-iterations 4";
  for (const std::string& name : test::sample_names)
    models += ' ' + test::sample_file(name).string();
  ASSERT_TRUE(ended(generate("-o whole --threads 1" + models), 0));
  ASSERT_TRUE(ended(generate("-o first --shard 0/2 --threads 3" + models), 0));
  ASSERT_TRUE(ended(generate("-o second --shard 1/2" + models), 0));
  ASSERT_TRUE(ended(qlsbench("merge first second -o merged"), 0));
  EXPECT_EQ(table("whole/instances.csv").size(), 16);
  EXPECT_TRUE(test::read_tree(scratch / "merged") == test::read_tree(scratch / "whole"));
}

TEST_F(InteriorPoint, NeverGivesAWrongVerdictInAnyUnits) {
  int solved = 0;
  for (const int decades : {0, 3, 6, 9}) {
    for (unsigned seed = 0; seed < 200; ++seed) {
      SCOPED_TRACE(testing::Message() << decades << " decades, seed " << seed);
      const test::KnownModel known = test::model_in_mixed_units(seed, decades);
      const RunResult run = solve(known.model);
      if (!run.objective) continue;
      EXPECT_EQ(known.status, "optimal");
      // The optimum is a whole number of units, and its terms add up to hundreds.
      EXPECT_NEAR(*run.objective, known.objective, 0.1 * known.unit);
      ++solved;
    }
  }
  EXPECT_GT(solved, 50);
}

TEST_F(InteriorPoint, NeverGivesAWrongOptimum) {
  int solved = 0;
  for (const std::string probes : {"mps-probes", "lp-probes"}) {
    const auto folder = test::source_path("tests/simplex/" + probes);
    for (const Row& row : test::parse_csv(test::read_file(folder / "index.csv"))) {
      SCOPED_TRACE(row.at("file"));
      std::optional<double> objective;
      try {
        objective = solve(models::read_model(folder / row.at("file"), ignore_warning)).objective;
      } catch (const Error&) {
        EXPECT_NE(row.at("or_fail_naming"), "");
      }
      if (!objective) continue;
      const double optimum = std::stod(row.at("lp_objective"));
      EXPECT_NEAR(*objective, optimum, 2e-6 * (1 + std::abs(optimum)));
      ++solved;
    }
  }
  EXPECT_GE(solved, 45);
}

}  // namespace
}  // namespace qlsbench::interior_point
