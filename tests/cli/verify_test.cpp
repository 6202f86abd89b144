// `qlsbench solvers` and `qlsbench verify`, run as a user would.

#include "qlsbench/solvers.hpp"
#include "support/files.hpp"
#include "support/programs.hpp"

namespace qlsbench::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

std::vector<std::string> column(const std::string& csv, const std::string& name) {
  std::vector<std::string> cells;
  for (const Row& row : parse_csv(csv)) cells.push_back(row.at(name));
  return cells;
}

TEST(SolversCommand, ListsEverySolverInEveryFormat) {
  const ProcessResult plain = run("qlsbench", {"solvers"});
  const ProcessResult json = run("qlsbench", {"solvers", "--format", "json"});
  const ProcessResult csv = run("qlsbench", {"solvers", "--format", "csv"});
  std::vector<std::string> names;
  for (const std::string_view name : solver_names()) {
    names.emplace_back(name);
    EXPECT_THAT('\n' + plain.output, HasSubstr('\n' + names.back()));
    EXPECT_THAT(json.output, HasSubstr(R"({"name": ")" + names.back() + '"'));
  }
  EXPECT_EQ(column(csv.output, "name"), names);
  const std::vector<Row> rows = parse_csv(csv.output);
  EXPECT_EQ(rows.at(3).at("default"), "true");
  EXPECT_EQ(rows.at(4).at("kind"), "not_comparable");
  EXPECT_EQ(rows.at(7).at("kind"), "upper_bound");
}

class VerifyCommand : public testing::Test {
 protected:
  /// A = [[2, 1], [0, 1]] is not Hermitian, and has κ = (3 + √5)/2.
  VerifyCommand() {
    scratch_.write("in/upper.mtx", matrix("2 2 3\n1 1 2\n1 2 1\n2 2 1\n"));
    scratch_.write("in/flat.mtx", matrix("2 2 1\n1 1 1\n"));
    scratch_.write("b.mtx", "%%MatrixMarket matrix array real general\n2 1\n3\n-1\n");
  }

  static std::string matrix(const std::string& body) {
    return "%%MatrixMarket matrix coordinate real general\n" + body;
  }

  [[nodiscard]] ProcessResult verify(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {"verify", "--format", "csv"});
    return run("qlsbench", arguments, scratch_.path());
  }

  void import() const {
    ASSERT_EQ(
        run("qlsbench", {"import", "in/upper.mtx", "in/flat.mtx", "-o", "set"}, scratch_.path())
            .status,
        0);
  }

  Scratch scratch_;
};

TEST_F(VerifyCommand, PassesTheSevenEmulationsAndSkipsTheRest) {
  const ProcessResult result = verify({"in/upper.mtx", "--rhs", "b.mtx", "--epsilon", "0.01"});
  EXPECT_EQ(result.status, 0) << result.errors;
  std::vector<std::string> passed;
  for (const Row& row : parse_csv(result.output)) {
    if (row.at("status") == "pass") {
      passed.push_back(row.at("solver"));
      EXPECT_LE(std::stod(row.at("state_error")), 0.01);
    } else {
      EXPECT_EQ(row.at("status"), "skipped");
      EXPECT_THAT(row.at("reason"), HasSubstr("no emulation"));
    }
  }
  EXPECT_THAT(passed, ElementsAre("hhl", "fourier", "chebyshev", "qsvt", "qsvt-optimal",
                                  "shortcut-guess", "shortcut-known"));

  // x = (2, −1), so that ‖x‖²/‖b‖² = 1/2; and p = x_norm²/4κ² = σmin²/8 with σmin² = 3 − √5.
  const Row hhl = parse_csv(result.output).at(0);
  EXPECT_NEAR(std::stod(hhl.at("predicted_probability")), 0.0954915028, 1e-9);
  EXPECT_NEAR(std::stod(hhl.at("success_probability")), 0.0954915028, 1e-6);
}

TEST_F(VerifyCommand, SkipsPastTheLimitAndSaysWhatToDo) {
  const ProcessResult tight = verify({"in/upper.mtx", "--solvers", "hhl,qsvt"});
  EXPECT_EQ(tight.status, 0);
  EXPECT_THAT(column(tight.output, "status"), ElementsAre("skipped", "pass"));
  EXPECT_THAT(tight.errors, HasSubstr("loosen --epsilon"));
  const ProcessResult low = verify({"in/upper.mtx", "--solvers", "qsvt", "--max-work", "1e3"});
  EXPECT_THAT(column(low.output, "reason"), ElementsAre(HasSubstr("the limit is 1000")));
}

TEST_F(VerifyCommand, GoesOnPastABadOrSingularMatrix) {
  scratch_.write("in/broken.mtx", matrix("2 2 1\n1 x 1\n"));
  const ProcessResult result = verify({"in", "--solvers", "chebyshev"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.errors, HasSubstr("broken.mtx:3"));
  EXPECT_THAT(column(result.output, "id"), ElementsAre("flat", "upper"));
  EXPECT_THAT(column(result.output, "reason"), ElementsAre(HasSubstr("singular"), ""));
}

TEST_F(VerifyCommand, TakesADatasetOrSomeOfItsRows) {
  import();
  EXPECT_THAT(column(verify({"set", "--solvers", "qsvt"}).output, "status"),
              testing::UnorderedElementsAre("pass", "skipped"));
  EXPECT_EQ(verify({"set", "--id", "upper"}).output, verify({"in/upper.mtx"}).output);
}

TEST_F(VerifyCommand, AFailGivesStatus1) {
  import();
  // Now κ is a hundred, and the row still says 2.6.
  scratch_.write("set/instances/upper/A.mtx", matrix("2 2 3\n1 1 2\n1 2 1\n2 2 0.025\n"));
  const ProcessResult result = verify({"set", "--id", "upper", "--solvers", "chebyshev"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(column(result.output, "status"), ElementsAre("fail"));
  EXPECT_THAT(column(result.output, "reason"), ElementsAre(StartsWith("the state is farther")));
}

TEST_F(VerifyCommand, RefusesBadInputByName) {
  import();
  const std::map<std::string, std::vector<std::string>> cases = {
      {"missing.mtx", {"missing.mtx"}},
      {"unknown solver 'qvst'", {"in/upper.mtx", "--solvers", "qvst"}},
      {"epsilon must be", {"in/upper.mtx", "--epsilon", "0.5"}},
      {"--max-work: 'lots'", {"in/upper.mtx", "--max-work", "lots"}},
      {"--id goes only", {"in/upper.mtx", "--id", "upper"}},
      {"--rhs goes only", {"set", "--rhs", "b.mtx"}},
      {"nobody", {"set", "--id", "nobody"}},
  };
  for (const auto& [message, arguments] : cases) {
    const ProcessResult result = verify(arguments);
    EXPECT_EQ(result.status, 2) << message;
    EXPECT_THAT(result.errors, HasSubstr(message));
    EXPECT_EQ(result.output, "");
  }
}

}  // namespace
}  // namespace qlsbench::test
