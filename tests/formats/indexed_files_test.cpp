// Files that others wrote, against the parameters that NumPy and SciPy found for them.
#include <algorithm>

#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"
#include "support/files.hpp"
#include "text/words.hpp"

namespace qlsbench::test {
namespace {

namespace fs = std::filesystem;

System read_indexed(const fs::path& folder, const Row& row, const Warn& warn = ignore_warning) {
  ReadOptions options;
  options.rectangular = row.contains("flags") && row.at("flags") == "--pseudo-inverse";
  if (row.contains("flags") && row.at("flags").starts_with("--symmetry")) {
    options.symmetry = row.at("flags").substr(std::string_view("--symmetry ").size());
  }
  std::optional<fs::path> rhs;
  if (!row.at("rhs").empty()) rhs = folder / row.at("rhs");
  return read_system(folder / row.at("file"), rhs, warn, options);
}

void expect_parameters(const Measurement& got, const Row& row) {
  EXPECT_EQ(got.status, row.at("status") == "ok" ? Status::ok : Status::singular);
  if (row.at("status") != "ok") return;
  const double tolerance = std::max(1e-6, 1e-14 * std::stod(row.at("kappa")));
  EXPECT_NEAR(got.kappa.value_or(0) / std::stod(row.at("kappa")), 1, tolerance);
  EXPECT_NEAR(got.max_norm.value_or(0) / std::stod(row.at("max_norm")), 1, 1e-6);
  EXPECT_NEAR(got.x_norm.value_or(0) / std::stod(row.at("x_norm")), 1, tolerance);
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
    expect_parameters(got, row);
  }
}

TEST(IndexedFiles, OfOneSmallSystemAreReadOrRefused) {
  expect_folder_as_indexed(source_path("tests/formats/probes"));
}

// Where `or_naming` has a word, a refusal or a warning that says it will do.
TEST(IndexedFiles, OfOtherProgramsAreReadOrExplained) {
  const fs::path folder = source_path("tests/formats/writer_probes");
  const auto rows = parse_csv(read_file(folder / "index.csv"));
  ASSERT_EQ(rows.size(), 32);
  for (const Row& row : rows) {
    SCOPED_TRACE(row.at("file") + ' ' + row.at("rhs") + ' ' + row.at("flags"));
    std::string said;
    std::optional<System> system;
    try {
      system = read_indexed(folder, row, [&](const std::string& text) { said += text; });
    } catch (const Error& error) {
      said = error.what();
    }
    // A file's name must not pass for the word.
    for (const std::string& name : {row.at("file"), row.at("rhs"), folder.string()}) {
      while (!name.empty() && said.find(name) != std::string::npos)
        said.erase(said.find(name), name.size());
    }
    const std::string& word = row.at("or_naming");
    if (!word.empty() && lower_case(said).find(word) != std::string::npos) continue;
    ASSERT_TRUE(system) << said;
    const Measurement got = measure(*system);
    EXPECT_EQ(got.n, std::stoll(row.at("n")));
    EXPECT_EQ(got.sparsity, std::stoll(row.at("sparsity")));
    expect_parameters(got, row);
  }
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
