#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "qlsbench/matrix_market.hpp"
#include "support/files.hpp"
#include "support/programs.hpp"

namespace qlsbench::test {
namespace {

using testing::HasSubstr;

std::string settings_of(const Row& row) {
  return row.at("problem") + "-dim" + row.at("dim") + "-degree" + row.at("degree") +
         "-refinements" + row.at("refinements");
}

class Poisson : public testing::Test {
 protected:
  ProcessResult generate(const std::string& folder, std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"-o", folder});
    return run("qlsbench-poisson", arguments, scratch.path());
  }

  Scratch scratch;
};

TEST_F(Poisson, ThePapersNinetyMatchATensorProductModel) {
  const ProcessResult result = generate("all", {"--config", source_path("configs/poisson.yaml")});
  ASSERT_EQ(result.status, 0) << result.errors;
  std::map<std::string, Row> rows;
  for (const Row& row : parse_csv(read_file(scratch / "all/instances.csv"))) {
    EXPECT_EQ(row.at("id"), settings_of(row));
    rows[row.at("id")] = row;
  }
  EXPECT_EQ(rows.size(), 90);

  const auto reference = parse_csv(read_file(source_path("tests/reference/poisson.csv")));
  ASSERT_EQ(reference.size(), 90);
  for (const Row& expected : reference) {
    SCOPED_TRACE(settings_of(expected));
    const Row& row = rows.at(settings_of(expected));
    EXPECT_EQ(row.at("status"), expected.at("x_norm").empty() ? "zero_rhs" : "ok");
    EXPECT_EQ(row.at("hermitian"), "true");
    EXPECT_EQ(row.at("n"), expected.at("n"));
    EXPECT_EQ(row.at("sparsity"), expected.at("sparsity"));
    for (const char* column : {"kappa", "max_norm", "x_norm"}) {
      if (expected.at(column).empty()) {
        EXPECT_EQ(row.at(column), "");
      } else {
        EXPECT_NEAR(std::stod(row.at(column)) / std::stod(expected.at(column)), 1, 1e-6) << column;
      }
    }
  }
}

TEST_F(Poisson, LexicographicNumberingGivesAKroneckerSum) {
  ASSERT_EQ(generate("grid", {"--dim", "2,3", "--degree", "2", "--refinements", "1", "--numbering",
                              "lexicographic"})
                .status,
            0);
  // The textbook's two quadratic elements of length 1, on the three nodes that are not fixed.
  const Eigen::Matrix3d stiffness = Eigen::Matrix3d{{16, -8, 0}, {-8, 14, -8}, {0, -8, 16}} / 3;
  const Eigen::Matrix3d mass = Eigen::Matrix3d{{16, 2, 0}, {2, 8, 2}, {0, 2, 16}} / 30;
  const Eigen::Vector3d load = Eigen::Vector3d{2, 1, 2} / 3;
  for (const int dim : {2, 3}) {
    const auto folder = scratch / ("grid/instances/constant-dim" + std::to_string(dim) +
                                   "-degree2-refinements1-lexicographic");
    const System system = read_system(folder / "A.mtx", folder / "b.mtx");
    const auto& [a, b] = std::get<RealSystem>(system);
    ASSERT_EQ(b.size(), dim == 2 ? 25 : 125);
    for (int row = 0; row < b.size(); ++row) {
      for (int column = 0; column < b.size(); ++column) {
        double entry = 0;
        double masses = 1;
        double loads = 1;
        bool is_fixed = false;
        for (int stride = 1; stride < b.size(); stride *= 5) {
          const int i = row / stride % 5 - 1;
          const int j = column / stride % 5 - 1;
          is_fixed = std::min(i, j) < 0 || std::max(i, j) > 2;
          if (is_fixed) break;
          entry = entry * mass(i, j) + masses * stiffness(i, j);
          masses *= mass(i, j);
          loads *= load[i];
        }
        if (row == column) {
          ASSERT_NEAR(b[row], is_fixed ? 0 : loads, 1e-14) << row;
          if (is_fixed) continue;
        }
        ASSERT_NEAR(a.coeff(row, column), is_fixed ? 0 : entry, 1e-13) << row << ", " << column;
      }
    }
  }
}

TEST_F(Poisson, TheNumberingChangesNoParameterAndIsRecordedOnlyIfGiven) {
  std::vector<std::string> flags = {"--problem", "step4", "--dim",         "1,2,3",
                                    "--degree",  "1,3",   "--refinements", "0,2"};
  ASSERT_EQ(generate("default", flags).status, 0);
  flags.insert(flags.end(), {"--numbering", "lexicographic", "--matrices", "none"});
  ASSERT_EQ(generate("axes", flags).status, 0);
  EXPECT_EQ(read_file(scratch / "default/dataset.yaml").find("numbering"), std::string::npos);

  const auto expected = parse_csv(read_file(scratch / "default/instances.csv"));
  const auto found = parse_csv(read_file(scratch / "axes/instances.csv"));
  ASSERT_EQ(found.size(), 12);
  for (std::size_t i = 0; i < found.size(); ++i) {
    EXPECT_EQ(found[i].at("id"), expected.at(i).at("id") + "-lexicographic");
    for (const char* column : {"nnz", "sparsity", "kappa", "max_norm", "x_norm", "sum_norm"}) {
      EXPECT_NEAR(std::stod(found[i].at(column)) / std::stod(expected[i].at(column)), 1, 2e-6);
    }
  }
  const ProcessResult rebuilt = generate(
      "rebuilt", {"--config", scratch / "axes/dataset.yaml", "--rebuild", found[7].at("id")});
  EXPECT_EQ(rebuilt.status, 0) << rebuilt.errors;
}

TEST_F(Poisson, TwoLinearElementsGiveTheTextbookSystem) {
  ASSERT_EQ(generate("line", {"--dim", "1", "--refinements", "1"}).status, 0);
  const auto folder = scratch / "line/instances/constant-dim1-degree1-refinements1";
  const System system = read_system(folder / "A.mtx", folder / "b.mtx");
  const auto& [a, b] = std::get<RealSystem>(system);
  // With h = 1, the middle hat function has ∫φ′² = 2 and ∫φ = 1, and each end has half of both.
  ASSERT_EQ(a.nonZeros(), 3);
  for (int i = 0; i < 3; ++i) {
    EXPECT_NEAR(a.coeff(i, i), i == 1 ? 2 : 1, 1e-14);
    EXPECT_NEAR(b[i], i == 1 ? 1 : 0, 1e-14);
  }
}

TEST_F(Poisson, OneThreadAndTwoGiveTheSameBytes) {
  for (const std::string threads : {"1", "2"}) {
    const ProcessResult result =
        generate(threads, {"--dim", "1,2,3", "--degree", "1,2,3", "--refinements", "0,1,2",
                           "--problem", "constant,step4", "--threads", threads});
    ASSERT_EQ(result.status, 0) << result.errors;
  }
  const auto files = read_tree(scratch / "1");
  EXPECT_GT(files.size(), 2 * 54);
  EXPECT_TRUE(files == read_tree(scratch / "2"));
}

TEST_F(Poisson, TooLargeAGridIsRefusedBeforeAnythingIsWritten) {
  const ProcessResult result =
      generate("huge", {"--dim", "1,3", "--degree", "3", "--refinements", "6"});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.errors, HasSubstr("dim 3, degree 3 and refinements 6 make too large a grid"));
  EXPECT_FALSE(std::filesystem::exists(scratch / "huge"));
}

}  // namespace
}  // namespace qlsbench::test
