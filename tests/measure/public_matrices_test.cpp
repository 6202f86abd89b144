#include <algorithm>
#include <map>
#include <string>

#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

namespace fs = std::filesystem;

void expect_as_indexed(const Measurement& got, const Row& row) {
  const std::map<std::string, Status> statuses{{"ok", Status::ok}, {"singular", Status::singular}};
  EXPECT_EQ(got.status, statuses.at(row.at("status")));
  EXPECT_EQ(got.n, std::stoll(row.at("n")));
  EXPECT_EQ(got.nnz, std::stoll(row.at("nnz")));
  EXPECT_EQ(got.sparsity, std::stoll(row.at("sparsity")));
  if (row.at("status") != "ok") {
    EXPECT_FALSE(got.kappa || got.x_norm);
    return;
  }
  const double tolerance = std::max(1e-6, 1e-14 * std::stod(row.at("kappa")));
  EXPECT_NEAR(got.kappa.value_or(0) / std::stod(row.at("kappa")), 1, tolerance);
  EXPECT_NEAR(got.max_norm.value_or(0) / std::stod(row.at("max_norm")), 1, 1e-6);
  EXPECT_NEAR(got.x_norm.value_or(0) / std::stod(row.at("x_norm")), 1, tolerance);
}

TEST(PublicMatrices, HaveTheParametersThatNumPyAndSciPyFound) {
  const auto folder = public_data("matrices");
  if (!folder) GTEST_SKIP();
  const auto rows = parse_csv(read_file(*folder / "index.csv"));
  ASSERT_FALSE(rows.empty());
  for (const Row& row : rows) {
    SCOPED_TRACE(row.at("file"));
    std::optional<fs::path> rhs;
    if (!row.at("rhs").empty()) rhs = *folder / row.at("rhs");
    expect_as_indexed(measure(read_system(*folder / row.at("file"), rhs)), row);
  }
}

TEST(PublicMatrices, InEveryFormAreReadOrRefusedAsIndexed) {
  const auto folder = public_data("matrix-forms");
  if (!folder) GTEST_SKIP();
  const Scratch scratch;
  const auto four_rows =
      scratch.write("A.mtx", "%%MatrixMarket matrix coordinate real general\n4 4 0\n");
  const auto rows = parse_csv(read_file(*folder / "index.csv"));
  ASSERT_FALSE(rows.empty());
  for (const Row& row : rows) {
    SCOPED_TRACE(row.at("file"));
    const fs::path file = *folder / row.at("file");
    const std::string& status = row.at("status");
    if (status == "vector") {
      EXPECT_EQ(std::get<RealSystem>(read_system(four_rows, file)).rhs,
                Eigen::Vector4d(101, 202, 0, 404));
    } else if (status.starts_with("refused")) {
      EXPECT_THAT([&] { read_system(file); },
                  fails_with(status.ends_with("nan") ? "'nan' is not finite" : "not square"));
    } else {
      expect_as_indexed(measure(read_system(file)), row);
    }
  }
}

}  // namespace
}  // namespace qlsbench::test
