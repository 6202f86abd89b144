#include <fmt/format.h>

#include <cmath>
#include <random>
#include <string>

#include "support/files.hpp"
#include "support/programs.hpp"

namespace qlsbench::test {
namespace {

using testing::HasSubstr;

class MeasureCommand : public testing::Test {
 protected:
  MeasureCommand() {
    scratch.write("A.mtx", "%%MatrixMarket matrix array real general\n2 2\n4\n0\n0\n1\n");
    scratch.write("b.mtx", "%%MatrixMarket matrix array real general\n2 1\n0\n3\n");
    scratch.write("bad.mtx", "%%MatrixMarket matrix array real general\n2 2\n4\nx\n");
  }

  ProcessResult measure(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), "measure");
    return run("qlsbench", arguments, scratch.path());
  }

  Scratch scratch;
};

TEST_F(MeasureCommand, PrintsTheColumnsOfADatasetAndTheRightHandSide) {
  const ProcessResult result = measure({"A.mtx", "--rhs", "b.mtx", "--format", "csv"});
  EXPECT_EQ(result.status, 0);
  EXPECT_EQ(result.output,
            "id,status,n,nnz,sparsity,hermitian,norm,kappa,max_norm,x_norm,rhs,sum_norm\n"
            "A,ok,2,2,1,true,4,4,1,4,b.mtx,1\n");
  EXPECT_EQ(result.errors, "");
}

TEST_F(MeasureCommand, SaysWhenTheRightHandSideIsAllOnes) {
  const ProcessResult result = measure({"A.mtx", "--format", "csv"});
  const Row row = parse_csv(result.output).at(0);
  EXPECT_EQ(row.at("rhs"), "ones");
  EXPECT_DOUBLE_EQ(std::stod(row.at("x_norm")), std::sqrt(17.0 / 2));
  EXPECT_THAT(result.errors, HasSubstr("b is all ones"));
}

TEST_F(MeasureCommand, GoesOnPastABadFile) {
  const ProcessResult result = measure({"gone.mtx", ".", "--format", "csv", "-o", "out.csv"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.errors, HasSubstr("gone.mtx"));
  EXPECT_THAT(result.errors, HasSubstr("bad.mtx:4: 'x' is not a number"));
  const auto rows = parse_csv(read_file(scratch / "out.csv"));
  ASSERT_EQ(rows.size(), 1);
  EXPECT_EQ(rows[0].at("rhs"), "b.mtx");
}

TEST_F(MeasureCommand, DestroysNoFile) {
  scratch.write("out.csv", "earlier");
  const auto before = read_tree(scratch.path());
  EXPECT_EQ(measure({"bad.mtx", "-o", "out.csv"}).status, 2);
  EXPECT_EQ(measure({"A.mtx", "-o", "./A.mtx"}).status, 2);
  EXPECT_EQ(measure({"A.mtx", "--rhs", "b.mtx", "-o", "b.mtx"}).status, 2);
  EXPECT_EQ(read_tree(scratch.path()), before);
}

class MeasureInLittleMemory : public MeasureCommand {
 protected:
  void SetUp() override {
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "the sanitizer cannot start under ulimit -v";
#endif
  }

  static ProcessResult measure_text(const std::string& text) {
    // The room is counted from the size of a program that waits for its input, which differs with
    // the libraries.
    const std::string script = R"(
      mkfifo "$2.pipe"; "$1" measure "$2.pipe" 2>/dev/null & exec 3>"$2.pipe"
      idle=$(awk '/^VmSize/ { print $2 }' /proc/$!/status); exec 3>&-; wait
      ulimit -v $((idle + 115000)); exec "$1" measure --format csv "$2")";
    const test::Scratch folder;
    return run_process(
        "/bin/sh", {"-c", script, "sh", program_path("qlsbench"), folder.write("large.mtx", text)},
        {.capture_output = true, .capture_errors = true});
  }

  /// shift·I plus the Laplacian of a random graph. Its factors are nearly dense, and its lowest
  /// eigenvalue is `shift`, for the vector of ones.
  static std::string shifted_laplacian(double shift) {
    constexpr int n = 30'000;
    constexpr int edges = 4;
    std::mt19937_64 random(1);
    std::string text = fmt::format("%%MatrixMarket matrix coordinate real symmetric\n{0} {0} {1}\n",
                                   n, n + (n - 1) * edges * 3);
    for (int i = 1; i <= n; ++i) {
      text += fmt::format("{0} {0} {1}\n", i, shift);
      for (int edge = 0; edge < edges && i > 1; ++edge) {
        text += fmt::format("{0} {0} 1\n{1} {1} 1\n{0} {1} -1\n", i, 1 + random() % (i - 1));
      }
    }
    return text;
  }
};

TEST_F(MeasureInLittleMemory, BelievesNoSizeLine) {
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  for (const auto& [body, cause] : {std::pair{"9 9 1000000000000\n", "the limit is"},
                                    {"9 9 1000000000\n1 1 1\n", "ends after 1 entries"},
                                    {"100000000 100000000 0\n", "not enough memory"}}) {
    const ProcessResult result = measure_text(banner + body);
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.errors, HasSubstr(cause));
  }
}

TEST_F(MeasureInLittleMemory, DoesWithoutFactorsIfKappaIsModerate) {
  const ProcessResult result = measure_text(shifted_laplacian(0.125));
  ASSERT_EQ(result.status, 0) << result.errors;
  const Row row = parse_csv(result.output).at(0);
  const double kappa = std::stod(row.at("norm")) / 0.125;
  EXPECT_NEAR(std::stod(row.at("kappa")) / kappa, 1, 1e-6);
  EXPECT_NEAR(std::stod(row.at("x_norm")) / kappa, 1, 1e-6);
}

TEST_F(MeasureInLittleMemory, OtherwiseSaysThatTheFactorsDoNotFit) {
  const ProcessResult result = measure_text(shifted_laplacian(1e-9));
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.errors, HasSubstr("large.mtx: not enough memory to factor the matrix"));
}

}  // namespace
}  // namespace qlsbench::test
