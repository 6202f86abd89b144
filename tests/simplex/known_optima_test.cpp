#include <cmath>

#include "glpk_run.hpp"
#include "models/read_model.hpp"
#include "support/files.hpp"

namespace qlsbench::simplex {
namespace {

using test::fails_with;

std::vector<test::Row> index_of(const std::filesystem::path& folder) {
  return test::parse_csv(test::read_file(folder / "index.csv"));
}

/// `expected` is an optimum to ten digits, or a status.
void expect_outcome(const std::filesystem::path& file, const std::string& expected) {
  SCOPED_TRACE(file);
  const RunResult run =
      run_simplex(models::read_model(file, ignore_warning), 100'000, [](const Iteration&) {});
  if (expected == "unbounded" || expected == "infeasible") {
    EXPECT_EQ(to_string(run.status), expected);
  } else {
    const double optimum = std::stod(expected);
    EXPECT_NEAR(run.objective.value_or(NAN), optimum, 1e-8 * (1 + std::abs(optimum)));
  }
}

TEST(KnownOptima, Probes) {
  const auto folder = test::source_path("tests/simplex/mps-probes");
  const auto index = index_of(folder);
  ASSERT_EQ(index.size(), 48);
  for (const test::Row& row : index)
    expect_outcome(folder / row.at("file"), row.at("lp_objective"));
}

TEST(KnownOptima, ProbesOfWhatIsEasilyMisread) {
  const auto folder = test::source_path("tests/simplex/lp-probes");
  const auto index = index_of(folder);
  ASSERT_EQ(index.size(), 11);
  std::vector<std::string> unsolved;
  for (const test::Row& row : index) {
    const auto file = folder / row.at("file");
    std::string failure;
    try {
      failure = run_simplex(models::read_model(file, ignore_warning), 100).failure;
    } catch (const Error& error) {
      failure = std::string(error.what()).substr(file.string().size());
    }
    if (failure.empty()) {
      expect_outcome(file, row.at("lp_objective"));
    } else {
      EXPECT_THAT(failure, testing::HasSubstr(row.at("or_fail_naming")));
      unsolved.push_back(row.at("file"));
    }
  }
  EXPECT_THAT(unsolved,
              testing::ElementsAre("hyphen_names.lp", "two_objectives.lp", "two_objectives.mps"));
}

TEST(KnownOptima, ModelsThatGlpkMisjudgesWithoutScaling) {
  const auto folder = test::source_path("tests/simplex/lp-verdicts");
  const auto index = index_of(folder);
  ASSERT_EQ(index.size(), 7);
  for (const test::Row& row : index) {
    expect_outcome(folder / row.at("file"), row.at("lp_objective"));
  }
}

// Worked out from the files, where Clp reads no model or another: it ignores OBJSENSE, and does
// not let a semi-continuous variable be 0.
const std::map<std::string, std::string> not_from_clp = {
    {"cuopt_good-max.mps", "17"},
    {"cuopt_good-mps-1-comments.mps", "0"},
    {"cuopt_good-mps-fixed-two-objectives-objname.mps", "0"},
    {"cuopt_good-mps-free-ranges.mps", "infeasible"},
    {"cuopt_max_offset.mps", "0"},
    {"cuopt_minrep_inf.mps", "unbounded"},
    {"highs_1451.lp", "3"},
    {"highs_comment.mps", "-4"},
    {"highs_dD2e.mps", "-3000"},
    {"highs_semi-integer.mps", "8.283333333"},
    {"highs_silly-names.mps", "-1"},
    {"lpsolve_ex1sos.mps", "-82.77777778"},
    {"moi_duplicate_coefficient.mps", "0.5"},
    {"moi_example_lo1.lp", "83.33333333"},
    {"moi_integer_default_bounds.mps", "0"},
    {"moi_model1.lp", "-4.5"},
    {"moi_model2.lp", "infeasible"},
    {"pulp_objsense_max.mps", "8"},
    {"pulp_write_mps_objsense.mps", "1"},
    {"scip_oc5.mps", "2.5"},
    {"scip_oc5_1.mps", "2.5"},
    {"scip_semicon1.mps", "0"},
};

TEST(KnownOptima, FilesOfOtherSolvers) {
  const auto folder = test::public_data("mps-public");
  if (!folder) GTEST_SKIP() << "needs QLSBENCH_TEST_DATA";
  const std::map<std::string, std::string> refused = {{"highs_qjh_quadobj.mps", "quadratic"},
                                                      {"cuopt_good-mps-rhs-cost.mps", "cut short"}};
  for (const test::Row& row : index_of(*folder)) {
    const std::string& name = row.at("file");
    if (refused.contains(name)) {
      EXPECT_THAT([&] { models::read_model(*folder / name, ignore_warning); },
                  fails_with(refused.at(name)));
    } else if (not_from_clp.contains(name)) {
      expect_outcome(*folder / name, not_from_clp.at(name));
    } else {
      const std::string prefix = "Optimal objective ";
      ASSERT_THAT(row.at("clp"), testing::StartsWith(prefix)) << name;
      expect_outcome(*folder / name, row.at("clp").substr(prefix.size()));
    }
  }
}

TEST(KnownOptima, MiplibModelsUpToAThousandRows) {
  const auto folder = test::public_data("miplib");
  if (!folder) GTEST_SKIP() << "needs QLSBENCH_TEST_DATA";
  int solved = 0;
  for (const test::Row& row : index_of(*folder)) {
    if (std::stoi(row.at("rows")) > 1000 || std::stoi(row.at("nonzeros")) > 40'000) continue;
    expect_outcome(*folder / row.at("file"), row.at("lp_objective"));
    ++solved;
  }
  EXPECT_GT(solved, 70);
}

TEST(KnownOptima, RoundOffInTheDualsIsNoFailure) {
  const auto file = test::public_data("miplib/roll3000.mps.gz");
  if (!file) GTEST_SKIP() << "needs QLSBENCH_TEST_DATA";
  expect_outcome(*file, "11097.12768");  // Clp's
}

TEST(KnownOptima, MiplibModelWithBlankLinesHasItsPublishedSize) {
  const auto file = test::public_data("miplib/irish-electricity.mps.gz");
  if (!file) GTEST_SKIP() << "needs QLSBENCH_TEST_DATA";
  const Model model = models::read_model(*file, ignore_warning);
  EXPECT_EQ(model.rows(), 104'259);
  EXPECT_EQ(model.columns(), 61'728);
  EXPECT_EQ(model.entries.size(), 523'257);
}

}  // namespace
}  // namespace qlsbench::simplex
