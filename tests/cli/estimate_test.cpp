#include <cmath>

#include "support/files.hpp"
#include "support/programs.hpp"

namespace qlsbench::test {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

using Words = std::vector<std::string>;

const std::string header = "kappa,sparsity,max_norm,x_norm\n";
const std::string diagonal = "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 4\n2 2 1\n";

std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (auto at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

std::string repeated(const std::string& line, int times) {
  std::string text;
  for (int i = 0; i < times; ++i) text += line;
  return text;
}

class CostTables : public testing::Test {
 protected:
  ProcessResult estimate(Words arguments) {
    arguments.insert(arguments.begin(), "estimate");
    return run("qlsbench", arguments, scratch.path());
  }

  ProcessResult cost(Words arguments, const std::string& x_norm = "1") {
    arguments.insert(arguments.begin(), {"cost", "--kappa", "50", "--sparsity", "4", "--max-norm",
                                         "1", "--x-norm", x_norm});
    return run("qlsbench", arguments, scratch.path());
  }

  Scratch scratch;
};

TEST_F(CostTables, HaveTheColumnsOfTheContract) {
  const std::string shared = "dataset,id,status,kappa,sparsity,max_norm,x_norm,epsilon,";
  const ProcessResult wide = cost({"--format", "csv", "--epsilon", "1e-8,1e-4,1e-8"});
  EXPECT_EQ(wide.status, 0);
  EXPECT_EQ(wide.errors, "");
  EXPECT_THAT(wide.output, StartsWith(shared + "hhl,fourier,chebyshev,qsvt,best\n"));
  auto rows = parse_csv(wide.output);
  ASSERT_EQ(rows.size(), 2);
  EXPECT_NEAR(std::stod(rows[0]["chebyshev"]), 6.03e7, 0.005e7);
  EXPECT_EQ(rows[0]["best"], "chebyshev");
  EXPECT_THAT(cost({"--format", "csv", "--details"}).output,
              StartsWith(shared + "solver,queries_per_run,success_probability,probability_bound,"
                                  "runs,queries,kind,preparations,comparable\n"));
}

TEST_F(CostTables, MatchTheReferenceInEveryDetail) {
  const fs::path file = source_path("tests/reference/costs.csv");
  const ProcessResult result = estimate({file, "--solvers", "all", "--details", "--format", "csv"});
  ASSERT_EQ(result.status, 0) << result.errors;
  auto reference = parse_csv(read_file(file));
  std::size_t compared = 0;
  for (Row& row : parse_csv(result.output)) {
    Row& expected = reference.at(std::stoul(row["id"]) - 1);
    if (row["solver"] != expected["solver"]) continue;
    ++compared;
    for (const char* column : {"epsilon", "queries_per_run", "success_probability",
                               "probability_bound", "runs", "queries"}) {
      EXPECT_NEAR(std::stod(row[column]) / std::stod(expected[column]), 1, 1e-9) << row["id"];
    }
  }
  EXPECT_EQ(compared, reference.size());
}

TEST_F(CostTables, MarkTheIncomparableAndNeverCallItBest) {
  const ProcessResult csv = cost({"--solvers", "qsvt,qsvt-printed", "--format", "csv"});
  Row row = parse_csv(csv.output).at(0);
  EXPECT_LT(std::stod(row["qsvt-printed"]), std::stod(row["qsvt"]));
  EXPECT_EQ(row["best"], "qsvt");
  EXPECT_THAT(csv.errors, HasSubstr("not comparable"));
  EXPECT_EQ(parse_csv(cost({"--solvers", "qsvt-printed", "--format", "csv"}).output)[0]["best"],
            "");
  EXPECT_THAT(cost({"--solvers", "all"}).output,
              AllOf(HasSubstr("qsvt-printed*: not comparable"), HasSubstr("an upper bound"),
                    HasSubstr("Lemma 2"), HasSubstr("Left out")));
}

TEST_F(CostTables, RefuseABadValueByNameAndWriteNothing) {
  const std::vector<std::pair<ProcessResult, std::string>> refusals = {
      {cost({"-o", "out.csv"}, "51"), "x_norm must be"},
      {cost({}, "one"), "--x-norm: 'one' is not a number"},
      {cost({"--epsilon", "0.5"}), "epsilon must be"},
      {cost({"--solvers", "qvst"}), "did you mean 'qsvt'"},
      {cost({"--format", "xml"}), "unknown format"},
      {estimate({"absent.csv", "-o", "out.csv"}), "absent.csv"},
      {estimate({"sheet.xlsx"}), "save the sheet as CSV"}};
  for (const auto& [result, cause] : refusals) {
    EXPECT_EQ(result.status, 2) << cause;
    EXPECT_THAT(result.errors, HasSubstr(cause));
    EXPECT_EQ(result.output, "");
  }
  EXPECT_TRUE(fs::is_empty(scratch.path()));
}

TEST_F(CostTables, TakeTheirFormatFromTheFileUnlessTold) {
  cost({"-o", "a.CSV"});
  cost({"-o", "a.json"});
  cost({"-o", "b.json", "--format", "csv"});
  EXPECT_THAT(read_file(scratch / "a.CSV"), StartsWith("dataset,id,"));
  EXPECT_THAT(read_file(scratch / "a.json"), HasSubstr(R"("best": "chebyshev"})"));
  EXPECT_EQ(read_file(scratch / "b.json"), read_file(scratch / "a.CSV"));
}

TEST_F(CostTables, CoverAFolderOfMatricesAndSayWhereBCameFrom) {
  scratch.write("m/alone.mtx", diagonal);
  scratch.write("m/broken.mtx", diagonal.substr(0, diagonal.size() - 6));
  scratch.write("m/paired.mtx", diagonal);
  scratch.write("m/paired_b.mtx", "%%MatrixMarket matrix array real general\n2 1\n0\n7\n");
  scratch.write("m/singular.mtx", "%%MatrixMarket matrix array real general\n2 2\n1\n1\n1\n1\n");
  const ProcessResult result = estimate({"m", "--format", "csv"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.errors, HasSubstr("broken.mtx"));
  auto rows = parse_csv(result.output);
  ASSERT_EQ(rows.size(), 3);
  EXPECT_EQ(rows[0]["dataset"] + ' ' + rows[0]["id"] + ' ' + rows[0]["rhs"], "m alone ones");
  EXPECT_NEAR(std::stod(rows[0]["x_norm"]), std::sqrt(17.0 / 2), 1e-12);
  EXPECT_EQ(rows[1]["rhs"], "paired_b.mtx");
  EXPECT_NEAR(std::stod(rows[1]["x_norm"]), 4, 1e-12);
  EXPECT_EQ(rows[2]["status"] + rows[2]["hhl"] + rows[2]["best"], "singular");

  const ProcessResult given =
      estimate({"m/alone.mtx", "--rhs", "m/paired_b.mtx", "--format", "csv"});
  EXPECT_EQ(parse_csv(given.output).at(0)["qsvt"], rows[1]["qsvt"]);
}

TEST_F(CostTables, AreTheSameFromADatasetAndFromItsTable) {
  scratch.write("set/dataset.yaml",
                "{format: 1, family: random, version: 1.0.0, settings: {}, complete: true}");
  scratch.write("set/instances.csv",
                "id,status,n,nnz,sparsity,hermitian,norm,kappa,max_norm,x_norm\n"
                "a,ok,8,8,4,true,1,50,1,1\nb,zero_rhs,8,8,4,true,1,50,1,\n");
  const ProcessResult result = estimate({"set/", "--format", "csv"});
  EXPECT_EQ(result.status, 0) << result.errors;
  EXPECT_THAT(result.output, HasSubstr("\nset,b,zero_rhs,50,4,1,,1e-08,,,,,\n"));
  EXPECT_EQ(estimate({"set/instances.csv", "--format", "csv"}).output, result.output);
  EXPECT_THAT(estimate({"set", "--rhs", "b.mtx"}).errors, HasSubstr("--rhs goes only with"));
}

TEST_F(CostTables, TellApartInputsOfOneName) {
  scratch.write("a/t.csv", header + "2,1,1,1\n");
  scratch.write("b/t.csv", header + "3,1,1,1\n");
  auto rows = parse_csv(estimate({"a/t.csv", "b/t.csv", "--format", "csv"}).output);
  EXPECT_EQ(rows.at(0)["dataset"] + ' ' + rows.at(1)["dataset"], "a/t.csv b/t.csv");
}

TEST_F(CostTables, NeverReplaceAnInput) {
  scratch.write("t.csv", header + "2,1,1,1\n");
  scratch.write("m/a.mtx", diagonal);
  scratch.write("set/dataset.yaml", "damaged");
  scratch.write("set/instances.csv", "precious");
  fs::create_symlink("t.csv", scratch / "link.csv");
  const auto before = read_tree(scratch.path());
  for (const char* output : {"./t.csv", "link.csv", "m/a.mtx", "set/instances.csv"}) {
    const ProcessResult result = estimate({"t.csv", "m", "set", "-o", output});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.errors, HasSubstr("one of the inputs"));
  }
  EXPECT_EQ(read_tree(scratch.path()), before);
}

TEST_F(CostTables, ComplainBrieflyAboutManyRows) {
  scratch.write("t.csv", header + repeated("1e9,2,1,1\n0,2,1,1\n", 300));
  const ProcessResult result = estimate({"t.csv", "absent.mtx", "--format", "csv"});
  EXPECT_EQ(result.status, 1);
  EXPECT_EQ(parse_csv(result.output).size(), 300);
  EXPECT_EQ(occurrences(result.errors, "kappa must be"), 20);
  EXPECT_EQ(occurrences(result.errors, "ε κ is not small"), 1);
  EXPECT_THAT(result.errors, AllOf(HasSubstr("300 bad rows"), HasSubstr("small in 300 rows")));
}

TEST_F(CostTables, AFolderOfDatasetsIsAnsweredWithTheirNames) {
  scratch.write("m.mtx", diagonal);
  for (const char* dataset : {"study/b", "study/a"}) {
    run("qlsbench", {"import", "m.mtx", "-o", dataset}, scratch.path());
  }
  const auto names_them = HasSubstr("name those inside it: study/a study/b");
  EXPECT_THAT(estimate({"study"}).errors, names_them);
  EXPECT_THAT(run("qlsbench", {"check", "study"}, scratch.path()).errors, names_them);
  scratch.write("study/mine.mtx", diagonal);
  EXPECT_THAT(estimate({"study"}).output, HasSubstr("mine"));
}

TEST_F(CostTables, AreSummarisedOnATerminalOnlyIfLong) {
  const auto script = find_program("script");
  if (!script) GTEST_SKIP() << "needs script(1) for a terminal";
  fs::create_symlink(program_path("qlsbench"), scratch / "qlsbench");
  const auto on_terminal = [&](int rows) {
    scratch.write("t.csv", header + repeated("50,4,1,1\n", rows));
    return run_process(*script, {"-qec", "./qlsbench estimate t.csv", "typescript"},
                       {.folder = scratch.path(), .capture_output = true})
        .output;
  };
  EXPECT_EQ(occurrences(on_terminal(200), " ok "), 200);
  EXPECT_THAT(on_terminal(201), AllOf(HasSubstr("t: 201 systems"), HasSubstr("6.03e7"),
                                      HasSubstr("-o costs.csv"), Not(HasSubstr(" ok "))));
  EXPECT_EQ(occurrences(estimate({"t.csv"}).output, " ok "), 201);
}

}  // namespace
}  // namespace qlsbench::test
