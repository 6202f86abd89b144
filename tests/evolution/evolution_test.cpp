#include <Eigen/Dense>
#include <unsupported/Eigen/KroneckerProduct>

#include "qlsbench/matrix_market.hpp"
#include "support/files.hpp"
#include "support/programs.hpp"
#include "text/words.hpp"

namespace qlsbench::test {
namespace {

using Eigen::MatrixXcd;
using testing::HasSubstr;

/// hM, straight from its definition.
MatrixXcd step_matrix(const Row& row) {
  const int points = std::stoi(row.at("points"));
  const MatrixXcd one = MatrixXcd::Identity(points, points);
  MatrixXcd shift = MatrixXcd::Zero(points, points);
  for (int i = 0; i < points; ++i) shift((i + 1) % points, i) = 1;
  MatrixXcd axis = shift - one;
  if (row.at("equation") != "advection") axis += shift.transpose() - one;
  if (row.at("equation") == "schrodinger") axis *= std::complex<double>(0, 1);
  MatrixXcd sum = axis;
  for (int dim = 1; dim < std::stoi(row.at("dim")); ++dim) {
    const MatrixXcd rest = MatrixXcd::Identity(sum.rows(), sum.rows());
    sum = MatrixXcd(Eigen::kroneckerProduct(one, sum)) +
          MatrixXcd(Eigen::kroneckerProduct(axis, rest));
  }
  return sum * std::stod(row.at("courant")) / sum.cwiseAbs().rowwise().sum().maxCoeff();
}

class Evolution : public testing::Test {
 protected:
  ProcessResult generate(const std::string& arguments) {
    return run("qlsbench-evolution", split(arguments, ' '), scratch.path());
  }

  std::vector<Row> rows(const std::string& folder) {
    return parse_csv(read_file(scratch / folder / "instances.csv"));
  }

  const std::string all =
      "--equation heat,advection,schrodinger --scheme euler,crank-nicolson,implicit ";
  Scratch scratch;
};

TEST_F(Evolution, MatchesTheReferenceValues) {
  ASSERT_TRUE(
      ended(generate(all + "-o out --dim 1,2 --points 8,16 --steps 8,12 --matrices none"), 0));
  const std::vector<Row> made = rows("out");
  const auto reference = parse_csv(read_file(source_path("tests/reference/evolution.csv")));
  ASSERT_EQ(reference.size(), 18);
  for (const Row& expected : reference) {
    const auto row = std::find_if(made.begin(), made.end(), [&](const Row& candidate) {
      return std::ranges::all_of(
          std::array{"equation", "scheme", "dim", "points", "steps"},
          [&](const char* key) { return candidate.at(key) == expected.at(key); });
    });
    ASSERT_NE(row, made.end());
    SCOPED_TRACE(row->at("id"));
    for (const char* column : {"status", "n", "nnz", "sparsity"}) {
      EXPECT_EQ(row->at(column), expected.at(column));
    }
    for (const char* column : {"kappa", "max_norm", "x_norm", "sum_norm"}) {
      EXPECT_NEAR(std::stod(row->at(column)) / std::stod(expected.at(column)), 1, 1e-6) << column;
    }
  }
}

TEST_F(Evolution, IsTheDefinitionEntryForEntry) {
  ASSERT_TRUE(
      ended(generate(all + "-o out --dim 1,3 --points 3,4 --steps 2 --courant 0.3,2,4"), 0));
  const std::map<std::string, double> thetas{
      {"euler", 0}, {"crank-nicolson", 0.5}, {"implicit", 1}};
  ASSERT_EQ(rows("out").size(), 108);
  for (const Row& row : rows("out")) {
    SCOPED_TRACE(row.at("id"));
    const MatrixXcd step = step_matrix(row);
    const double theta = thetas.at(row.at("scheme"));
    const Eigen::Index nodes = step.rows();
    MatrixXcd expected = MatrixXcd::Identity(3 * nodes, 3 * nodes);
    for (const Eigen::Index k : {nodes, 2 * nodes}) {
      expected.block(k, k, nodes, nodes) -= theta * step;
      expected.block(k, k - nodes, nodes, nodes) =
          -MatrixXcd::Identity(nodes, nodes) - (1 - theta) * step;
    }
    const auto folder = scratch / "out/instances" / row.at("id");
    const MatrixXcd found = std::visit(
        [](const auto& system) {
          return MatrixXcd(system.matrix.template cast<std::complex<double>>());
        },
        read_system(folder / "A.mtx", folder / "b.mtx"));
    EXPECT_LT((found - expected).cwiseAbs().maxCoeff(), 1e-14);
    // A diagonal that cancels must leave no round-off to be counted.
    EXPECT_EQ(std::stoi(row.at("nnz")), (expected.cwiseAbs().array() > 1e-14).count());
  }
}

TEST_F(Evolution, WarnsOnceOfEachUnstableScheme) {
  const ProcessResult result =
      generate(all + "-o out --dim 1,2 --points 8 --steps 2,3 --courant 2,2.1");
  ASSERT_TRUE(ended(result, 0));
  std::vector<std::string> warnings;
  for (const std::string& line : split(result.errors, '\n')) {
    if (line.starts_with("warning: ")) warnings.push_back(line.substr(9, line.find(':', 9) - 9));
  }
  EXPECT_THAT(warnings,
              testing::UnorderedElementsAre("euler is unstable for heat at --courant 2.1",
                                            "euler is unstable for advection at --courant 2.1",
                                            "euler is unstable for schrodinger at --courant 2",
                                            "euler is unstable for schrodinger at --courant 2.1"));
  // On three points the finest mode of the heat equation is stable up to 8/3.
  const std::string three =
      "--equation heat --scheme euler --dim 1 --points 3 --steps 2 --force -o three ";
  EXPECT_THAT(generate(three + "--courant 2.66").errors, testing::Not(HasSubstr("unstable")));
  EXPECT_THAT(generate(three + "--courant 2.67").errors, HasSubstr("unstable"));
}

TEST_F(Evolution, RefusesAGridTooLargeForMemoryBeforeMakingAny) {
  for (const std::string grid :
       {"--dim 3 --points 4,2000 --steps 1000", "--dim 20 --points 1e9 --steps 1e9"}) {
    EXPECT_TRUE(ended(generate(all + "-o out --matrices none " + grid), 2, "of memory"));
    EXPECT_FALSE(std::filesystem::exists(scratch / "out"));
    EXPECT_TRUE(ended(generate(all + "--dry-run " + grid), 0, "is too large"));
  }
  EXPECT_TRUE(ended(generate(all + "-o out --dim 1 --points 2 --steps 1"), 2, "--points"));
}

TEST_F(Evolution, ShardsAndExportGiveTheSameFiles) {
  const std::string grid = all + "--dim 1,2 --points 5 --steps 3 ";
  ASSERT_TRUE(ended(generate(grid + "-o whole"), 0));
  ASSERT_TRUE(ended(generate(grid + "-o first --shard 0/2 --matrices none"), 0));
  ASSERT_TRUE(ended(generate(grid + "-o second --shard 1/2 --matrices none"), 0));
  ASSERT_TRUE(
      ended(run("qlsbench", {"merge", "first", "second", "-o", "merged"}, scratch.path()), 0));
  EXPECT_EQ(rows("merged"), rows("whole"));
  const std::string id = "schrodinger-implicit-dim2-points5-steps3-courant1";
  ASSERT_TRUE(ended(run("qlsbench", {"export", "merged", id, "-o", "one"}, scratch.path()), 0));
  EXPECT_EQ(read_tree(scratch / "one"), read_tree(scratch / "whole/instances" / id));
}

}  // namespace
}  // namespace qlsbench::test
