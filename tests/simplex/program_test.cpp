#include "models/sample_models.hpp"
#include "qlsbench/matrix_market.hpp"
#include "support/files.hpp"
#include "support/programs.hpp"

namespace qlsbench::simplex {
namespace {

using test::Row;
using testing::HasSubstr;

class SimplexProgram : public testing::Test {
 protected:
  ProcessResult generate(const std::vector<std::string>& arguments) {
    return test::run("qlsbench-simplex", arguments, scratch.path());
  }

  /// From the folder `models`, with a limit that keeps more than the first few bases.
  void generate_many(const std::string& folder, std::vector<std::string> flags) {
    flags.insert(flags.end(), {"-o", folder, "models", "--max-kappa", "2000"});
    const ProcessResult result = generate(flags);
    ASSERT_EQ(result.status, 0) << result.errors;
  }

  std::vector<Row> table(const std::string& file) {
    return test::parse_csv(test::read_file(scratch / file));
  }

  void add_sample(const std::string& name) {
    scratch.write("models/" + name + ".mps", test::read_file(test::sample_file(name)));
  }

  test::Scratch scratch;
};

TEST_F(SimplexProgram, WritesARowForEachModelAndEachKeptBasis) {
  // Whichever column enters first, B = diag(2, 1) or diag(1, 2) follows the identity.
  scratch.write("two.lp", "max\n x + y\nst\n 2 x <= 4\n 2 y <= 4\nend\n");
  const ProcessResult result = generate({"-o", "out", "two.lp"});
  ASSERT_EQ(result.status, 0) << result.errors;
  EXPECT_EQ(test::read_file(scratch / "out/models.csv"),
            "model,sha256,rows,cols,status,objective,iterations,kept\n"
            "two,47958e041c8d274a450d68d80c84f1cb9976231ab843c1698d045a0aec9b2396,"
            "2,2,optimal,4,2,2\n");
  const std::vector<Row> rows = table("out/instances.csv");
  ASSERT_EQ(rows.size(), 2);
  EXPECT_EQ(rows[0].at("id"), "two-it0");
  EXPECT_EQ(rows[1].at("model"), "two");
  EXPECT_EQ(rows[1].at("iteration"), "1");
  EXPECT_DOUBLE_EQ(std::stod(rows[1].at("kappa")), 2);
  EXPECT_DOUBLE_EQ(std::stod(rows[1].at("x_norm")), 2);
  EXPECT_EQ(test::run("qlsbench", {"check", "out"}, scratch.path()).status, 0);

  ASSERT_EQ(generate({"-o", "primal", "two.lp", "--rhs", "primal", "--max-kappa", "1.9"}).status,
            0);
  EXPECT_EQ(table("primal/instances.csv").size(), 1);
  const auto folder = scratch / "primal/instances/two-it0";
  const auto system = std::get<RealSystem>(read_system(folder / "A.mtx", folder / "b.mtx"));
  EXPECT_TRUE(system.rhs == Eigen::Vector2d(4, 4));
}

TEST_F(SimplexProgram, EveryLooksAtSomeIterationsOfTheSameRun) {
  add_sample("p0201");
  generate_many("all", {});
  generate_many("some", {"--every", "5"});
  std::vector<Row> expected = table("all/instances.csv");
  std::erase_if(expected, [](const Row& row) { return std::stoi(row.at("iteration")) % 5 != 0; });
  EXPECT_GT(expected.size(), 2);
  EXPECT_EQ(table("some/instances.csv"), expected);
  EXPECT_EQ(generate({"-o", "none", "models", "--every", "0"}).status, 2);
}

TEST_F(SimplexProgram, GoesOnPastBadModelsAndGivesEachItsStatus) {
  add_sample("p0201");
  scratch.write("models/cut.mps", "NAME t\nROWS\n N obj\n");
  scratch.write("models/damaged.mps.gz", "\x1f\x8b\x08 and then no gzip data");
  scratch.write("models/infeasible.lp", "min\n x\nst\n x <= -1\nend\n");
  scratch.write("models/unbounded.lp", "max\n x\nst\n x >= 1\nend\n");
  const ProcessResult result = generate({"-o", "out", "models", "--max-iterations", "5"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.errors, HasSubstr("cut.mps:3: the file is cut short"));
  EXPECT_THAT(result.errors, HasSubstr("damaged.mps.gz"));
  EXPECT_THAT(result.errors, HasSubstr("p0201.mps: using the LP relaxation, without integrality"));
  std::vector<std::string> statuses;
  for (const Row& row : table("out/models.csv")) statuses.push_back(row.at("status"));
  EXPECT_THAT(statuses, testing::ElementsAre("unreadable", "unreadable", "infeasible",
                                             "iteration_limit", "unbounded"));
}

TEST_F(SimplexProgram, SaysWhichRunTheBasesBelongToIfItsVerdictIsWrong) {
  const ProcessResult result =
      generate({"-o", "out", test::source_path("tests/simplex/lp-verdicts/budget.lp")});
  EXPECT_TRUE(test::ended(result, 0, "the model is optimal at 36, as a further run with scaling"));
  EXPECT_THAT(result.errors, HasSubstr("the kept bases are those of GLPK's first, unscaled run"));
  EXPECT_EQ(table("out/models.csv").at(0).at("objective"), "36");
}

TEST_F(SimplexProgram, SaysWhichLimitWouldKeepMoreThanTheIdentity) {
  // B = diag(123, 1) or diag(1, 123) follows the identity.
  scratch.write("two.lp", "max\n x + y\nst\n 123 x <= 4\n 123 y <= 4\nend\n");
  EXPECT_TRUE(test::ended(generate({"-o", "few", "two.lp"}), 0, "--max-kappa 130 keeps more"));
  const ProcessResult more = generate({"-o", "more", "two.lp", "--max-kappa", "130"});
  EXPECT_THAT(more.errors, testing::Not(HasSubstr("identity")));
  EXPECT_EQ(table("few/instances.csv").size(), 1);
  EXPECT_EQ(table("more/instances.csv").size(), 2);
}

TEST_F(SimplexProgram, ForceKeepsTheDatasetIfNoModelCanBeRead) {
  add_sample("lseu");
  generate_many("out", {});
  const auto before = test::read_tree(scratch / "out");
  scratch.write("cut.mps", "NAME t\nROWS\n");
  EXPECT_TRUE(test::ended(generate({"-o", "out", "cut.mps", "--force"}), 2, "was not replaced"));
  EXPECT_TRUE(test::read_tree(scratch / "out") == before);

  // Here the only model is the dataset's own copy.
  std::filesystem::remove_all(scratch / "models");
  EXPECT_TRUE(test::ended(generate({"-o", "out", "--config", "out/dataset.yaml", "--force"}), 0));
  EXPECT_TRUE(test::read_tree(scratch / "out") == before);
}

TEST_F(SimplexProgram, MergeNoticesAShortCopyOfAModel) {
  add_sample("lseu");
  generate_many("shard", {"--shard", "0/1"});
  const auto copy = "shard/inputs/" + table("shard/models.csv")[0].at("sha256").substr(0, 16);
  std::filesystem::resize_file(scratch / copy / "lseu.mps", 4096);
  EXPECT_TRUE(test::ended(test::run("qlsbench", {"merge", "shard", "-o", "out"}, scratch.path()), 2,
                          "lseu.mps: is cut short"));
}

TEST_F(SimplexProgram, ThreadsAndShardsGiveTheSameBytes) {
  for (const std::string& name : test::sample_names) add_sample(name);
  generate_many("one", {"--threads", "1"});
  generate_many("two", {"--threads", "2"});
  generate_many("s0", {"--shard", "0/2"});
  generate_many("s1", {"--shard", "1/2"});
  ASSERT_EQ(test::run("qlsbench", {"merge", "s0", "s1", "-o", "merged"}, scratch.path()).status, 0);
  EXPECT_GT(table("one/instances.csv").size(), 10);
  EXPECT_TRUE(test::read_tree(scratch / "one") == test::read_tree(scratch / "two"));
  EXPECT_TRUE(test::read_tree(scratch / "one") == test::read_tree(scratch / "merged"));
}

TEST_F(SimplexProgram, ExportRebuildsTheStoredFilesWithoutTheOriginalModel) {
  add_sample("p0201");
  add_sample("lseu");
  generate_many("all", {"--rhs", "primal"});
  generate_many("none", {"--rhs", "primal", "--matrices", "none"});
  EXPECT_EQ(table("all/instances.csv"), table("none/instances.csv"));
  std::filesystem::remove_all(scratch / "models");

  const std::string id = table("none/instances.csv").back().at("id");
  EXPECT_THAT(id, testing::MatchesRegex("p0201-it[1-9][0-9]*"));
  const ProcessResult result =
      test::run("qlsbench", {"export", "none", id, "-o", "system"}, scratch.path());
  ASSERT_EQ(result.status, 0) << result.errors;
  EXPECT_EQ(test::read_tree(scratch / "system"), test::read_tree(scratch / "all/instances" / id));
}

TEST_F(SimplexProgram, SaysHowToGetAMissingModelOfThePapersSet) {
  scratch.write("configs/simplex.yaml", test::read_file(test::source_path("configs/simplex.yaml")));
  const ProcessResult result = generate({"-o", "out", "--config", "configs/simplex.yaml"});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.errors, HasSubstr("scripts/fetch-miplib"));
}

}  // namespace
}  // namespace qlsbench::simplex
