// What a caller can do with the public headers alone.

#include "qlsbench/dataset.hpp"
#include "qlsbench/measure.hpp"
#include "qlsbench/solvers.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

RealSystem diagonal(double first, double second) {
  return {Eigen::Vector2d(first, second).asDiagonal().toDenseMatrix().sparseView(),
          Eigen::Vector2d(1, 0)};
}

TEST(PublicInterface, TellsWhichSolversAreComparable) {
  EXPECT_EQ(solver_kind("chebyshev"), CountKind::expectation);
  EXPECT_EQ(solver_kind("shortcut"), CountKind::upper_bound);
  EXPECT_EQ(solver_kind("shortcut-known"), CountKind::not_comparable);
  EXPECT_THAT([] { solver_kind("qsvd"); }, fails_with("did you mean 'qsvt'"));
}

TEST(PublicInterface, CountsUnderTheNamedEncodings) {
  for (const Row& row : parse_csv(read_file(source_path("tests/reference/encodings.csv")))) {
    const auto number = [&](const char* name) { return std::stod(row.at(name)); };
    const Measurement measurement = {.sparsity = std::stoll(row.at("sparsity")),
                                     .kappa = number("kappa"),
                                     .max_norm = number("max_norm"),
                                     .x_norm = number("x_norm"),
                                     .sum_norm = number("alpha")};
    const Cost cost =
        estimate(row.at("solver"), measurement, number("epsilon"), row.at("encoding"));
    EXPECT_NEAR(cost.queries / number("queries"), 1, 1e-9);
  }
}

TEST(PublicInterface, MeasuresWithOptions) {
  EXPECT_NEAR(*measure(diagonal(1, 8), {}).kappa, 8, 1e-12);
  EXPECT_NEAR(*measure(diagonal(1, 8), {.transforms = {{"scale", "rows"}}}).kappa, 1, 1e-12);
  EXPECT_NEAR(*measure(diagonal(1, 1e-9), {.cutoff = 1e-6}).kappa, 1, 1e-12);
  EXPECT_THAT(
      [] {
        measure(diagonal(1, 8), {{{"scal", "rows"}}});
      },
      fails_with("did you mean 'scale'"));
  EXPECT_THAT([] { measure(diagonal(1, 8), {{{"drop", "2"}}}); }, fails_with("under 1, not 2"));
}

TEST(PublicInterface, LoadsARow) {
  const Dataset dataset = open_dataset(source_path("tests/system/format_1/poisson"));
  int rows = 0;
  for_each_instance(dataset, [&](const Instance& row) {
    const auto system = std::get<RealSystem>(load_instance(dataset, row));
    EXPECT_EQ(system.rhs.size(), row.measurement.n);
    EXPECT_EQ(system.matrix.nonZeros(), row.measurement.nnz);
    ++rows;
  });
  EXPECT_EQ(rows, 4);
}

}  // namespace
}  // namespace qlsbench::test
