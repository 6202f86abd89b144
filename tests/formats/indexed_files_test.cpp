// Files that others wrote, against the parameters that NumPy and SciPy found for them.
#include <algorithm>

#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

namespace fs = std::filesystem;

System read_indexed(const fs::path& folder, const Row& row) {
  ReadOptions options;
  if (row.contains("flags") && !row.at("flags").empty()) {
    options.symmetry = row.at("flags").substr(std::string_view("--symmetry ").size());
  }
  std::optional<fs::path> rhs;
  if (!row.at("rhs").empty()) rhs = folder / row.at("rhs");
  return read_system(folder / row.at("file"), rhs, ignore_warning, options);
}

void expect_folder_as_indexed(const fs::path& folder) {
  const auto rows = parse_csv(read_file(folder / "index.csv"));
  ASSERT_FALSE(rows.empty());
  for (const Row& row : rows) {
    SCOPED_TRACE(row.at("file") + ' ' + row.at("rhs"));
    if (row.at("status").empty()) {
      EXPECT_THAT([&] { read_indexed(folder, row); }, fails_with(row.at("refusal_names")));
      continue;
    }
    const Measurement got = measure(read_indexed(folder, row));
    EXPECT_EQ(got.n, std::stoll(row.at("n")));
    EXPECT_EQ(got.nnz, std::stoll(row.at("nnz")));
    EXPECT_EQ(got.sparsity, std::stoll(row.at("sparsity")));
    EXPECT_EQ(got.status, row.at("status") == "ok" ? Status::ok : Status::singular);
    if (row.at("status") != "ok") continue;
    const double tolerance = std::max(1e-6, 1e-14 * std::stod(row.at("kappa")));
    EXPECT_NEAR(got.kappa.value_or(0) / std::stod(row.at("kappa")), 1, tolerance);
    EXPECT_NEAR(got.max_norm.value_or(0) / std::stod(row.at("max_norm")), 1, 1e-6);
    EXPECT_NEAR(got.x_norm.value_or(0) / std::stod(row.at("x_norm")), 1, tolerance);
  }
}

TEST(IndexedFiles, OfOneSmallSystemAreReadOrRefused) {
  expect_folder_as_indexed(source_path("tests/formats/probes"));
}

TEST(IndexedFiles, AsTheirOwnersSavedThemAreRead) {
  const auto folder = public_data("user-files");
  if (!folder) GTEST_SKIP();
  expect_folder_as_indexed(*folder);
}

TEST(IndexedFiles, ThatAreRectangularAreReadOnRequestAndWrittenBack) {
  const auto folder = public_data("rank-deficient");
  if (!folder) GTEST_SKIP();
  const Scratch scratch;
  const auto rows = parse_csv(read_file(*folder / "index.csv"));
  ASSERT_FALSE(rows.empty());
  for (const Row& row : rows) {
    SCOPED_TRACE(row.at("file"));
    const fs::path file = *folder / row.at("file");
    write_system(read_system(file, {}, ignore_warning, {.rectangular = true}), scratch.path());
    const auto system = std::get<RealSystem>(
        read_system(scratch / "A.mtx", scratch / "b.mtx", ignore_warning, {.rectangular = true}));
    EXPECT_EQ(system.matrix.rows(), std::stoll(row.at("rows")));
    EXPECT_EQ(system.matrix.cols(), std::stoll(row.at("n")));
    EXPECT_EQ(system.matrix.nonZeros(), std::stoll(row.at("nnz")));
    if (row.at("rows") == row.at("n")) continue;
    EXPECT_THAT([&] { read_system(file); }, fails_with("--pseudo-inverse"));
  }
}

}  // namespace
}  // namespace qlsbench::test
