#include <hwy/targets.h>

#include <armadillo>
#include <sstream>

#include "random/matrix.hpp"
#include "support/files.hpp"
#include "support/programs.hpp"

namespace qlsbench::random {
namespace {

struct DenseSystem {
  arma::cx_mat a;
  arma::cx_vec b;
};

/// Reads the files as the Matrix Market format defines them, without the product's reader.
DenseSystem read_dense(const std::filesystem::path& folder) {
  std::istringstream matrix(test::read_file(folder / "A.mtx"));
  std::istringstream rhs(test::read_file(folder / "b.mtx"));
  std::string banner;
  std::getline(matrix, banner);
  EXPECT_EQ(banner, "%%MatrixMarket matrix coordinate complex hermitian");
  std::getline(rhs, banner);
  EXPECT_EQ(banner, "%%MatrixMarket matrix array complex general");

  arma::uword n = 0;
  arma::uword i = 0;
  arma::uword j = 0;
  double re = 0;
  double im = 0;
  matrix >> n >> i >> j;
  DenseSystem system{arma::cx_mat(n, n, arma::fill::zeros), arma::cx_vec(n)};
  while (matrix >> i >> j >> re >> im) {
    EXPECT_TRUE(i > j || (i == j && im == 0));
    system.a(j - 1, i - 1) = {re, -im};
    system.a(i - 1, j - 1) = {re, im};
  }
  rhs >> i >> j;
  for (i = 0; rhs >> re >> im; ++i) system.b(i) = {re, im};
  return system;
}

DenseSystem formed(const Identity& identity) {
  const test::Scratch scratch;
  write_instance(identity, scratch.path());
  return read_dense(scratch.path());
}

void expect_parameters(const DenseSystem& system, const Measurement& recorded) {
  arma::vec eigenvalues;
  arma::cx_mat vectors;
  ASSERT_TRUE(arma::eig_sym(eigenvalues, vectors, system.a));
  const arma::vec components = arma::abs(vectors.t() * system.b);
  const arma::umat nonzero = arma::abs(system.a) > 0;
  EXPECT_EQ(recorded.n, system.a.n_rows);
  EXPECT_EQ(recorded.nnz, arma::accu(nonzero));
  EXPECT_EQ(recorded.sparsity, arma::sum(nonzero).max());
  EXPECT_NEAR(arma::norm(system.b), 1, 1e-12);
  EXPECT_NEAR(eigenvalues.max() / *recorded.norm, 1, 1e-9);
  EXPECT_NEAR(eigenvalues.max() / eigenvalues.min() / *recorded.kappa, 1, 1e-9);
  EXPECT_NEAR(arma::abs(system.a).max() / *recorded.max_norm, 1, 1e-9);
  EXPECT_NEAR(arma::norm(components / eigenvalues) / *recorded.x_norm, 1, 1e-9);
}

TEST(RandomParameters, AreThoseOfTheWrittenMatrix) {
  for (const std::int64_t size : {2, 3, 7, 16, 64, 150}) {
    for (const std::int64_t sparsity : {1L, 2L, 3L, 8L, 33L, size}) {
      for (const double kappa : {1.0, 1.01, 10.0, 12345.6}) {
        const Identity identity{.size = size, .sparsity = sparsity, .kappa = kappa, .seed = size};
        SCOPED_TRACE(identity.id());
        const Measurement recorded = parameters_of(identity);
        EXPECT_EQ(recorded.sparsity, kappa == 1 ? 1 : std::min(size, sparsity));
        expect_parameters(formed(identity), recorded);
      }
    }
  }
}

// These sizes have many chunks, blocks across two chunks, and a last chunk that is not full.
TEST(RandomParameters, AreThoseOfEveryBlockFormedInFull) {
  for (const std::int64_t size : {2048, 4097, 30011}) {
    for (const std::int64_t sparsity : {2, 7, 64}) {
      const Identity identity{.size = size, .sparsity = sparsity, .kappa = 300};
      double largest = 0;
      double solution = 0;
      form_blocks(identity, [&](const Block& block, auto a, auto b) {
        const arma::cx_mat matrix(a.data(), block.size, block.size);
        largest = std::max(largest, arma::abs(matrix).max());
        solution += std::pow(arma::norm(arma::solve(matrix, arma::cx_vec(b.data(), b.size()))), 2);
      });
      const Measurement recorded = parameters_of(identity);
      EXPECT_NEAR(largest / *recorded.max_norm, 1, 1e-11) << identity.id();
      EXPECT_NEAR(std::sqrt(solution) / *recorded.x_norm, 1, 1e-11) << identity.id();
    }
  }
}

TEST(RandomParameters, HaveTheSameBitsWithEveryInstructionSet) {
  const Identity identity{.size = 50021, .sparsity = 12, .kappa = 77};
  const Measurement widest = parameters_of(identity);
  const auto targets = hwy::SupportedAndGeneratedTargets();
  ASSERT_GT(targets.size(), 1);
  for (const auto target : targets) {
    hwy::SetSupportedTargetsForTest(target);
    const Measurement other = parameters_of(identity);
    EXPECT_EQ(other.x_norm, widest.x_norm) << hwy::TargetName(target);
    EXPECT_EQ(other.max_norm, widest.max_norm) << hwy::TargetName(target);
  }
  hwy::SetSupportedTargetsForTest(0);
}

TEST(RandomMatrix, IsPermuted) {
  const DenseSystem system = formed({.size = 200, .sparsity = 4, .kappa = 10});
  const arma::mat sizes = arma::abs(system.a);
  // Unpermuted, no entry would lie more than three places off the diagonal.
  const double far = arma::accu(arma::trimatu(sizes, 4) > 0);
  EXPECT_GT(far, 0.8 * arma::accu(arma::trimatu(sizes, 1) > 0));
}

TEST(RandomMatrix, DiffersWithTheSeedAndTheRepeat) {
  const Identity first{.size = 8, .sparsity = 8, .kappa = 10, .seed = 1, .repeat = 2};
  const Identity swapped{.size = 8, .sparsity = 8, .kappa = 10, .seed = 2, .repeat = 1};
  const Identity reseeded{.size = 8, .sparsity = 8, .kappa = 10, .seed = 2, .repeat = 2};
  EXPECT_EQ(arma::abs(formed(first).a - formed(first).a).max(), 0);
  EXPECT_GT(arma::abs(formed(first).a - formed(swapped).a).max(), 0.01);
  EXPECT_GT(arma::abs(formed(first).a - formed(reseeded).a).max(), 0.01);
}

TEST(RandomProgram, ExportsTheSystemOfARowThatIsNotStored) {
  const test::Scratch scratch;
  const auto made = test::run("qlsbench-random",
                              {"-o", "set", "--size", "2,40", "--sparsity", "5", "--kappa",
                               "2.50,1e3", "--repeats", "2", "--matrices", "none"},
                              scratch.path());
  ASSERT_EQ(made.status, 0) << made.errors;
  const auto rows = test::parse_csv(test::read_file(scratch / "set/instances.csv"));
  ASSERT_EQ(rows.size(), 8);
  EXPECT_EQ(rows[1].at("id"), "n2-d5-k2.5-s1-r1");
  for (const test::Row& row : rows) {
    const std::string& id = row.at("id");
    ASSERT_EQ(test::run("qlsbench", {"export", "set", id, "-o", id}, scratch.path()).status, 0);
    expect_parameters(read_dense(scratch / id), {.n = std::stol(row.at("n")),
                                                 .nnz = std::stol(row.at("nnz")),
                                                 .sparsity = std::stol(row.at("sparsity")),
                                                 .norm = std::stod(row.at("norm")),
                                                 .kappa = std::stod(row.at("kappa")),
                                                 .max_norm = std::stod(row.at("max_norm")),
                                                 .x_norm = std::stod(row.at("x_norm"))});
  }
}

TEST(RandomProgram, CountsThePapersGridAndRefusesToStoreIt) {
  const std::string config = test::source_path("configs/random.yaml");
  EXPECT_THAT(test::run("qlsbench-random", {"--config", config, "--dry-run"}).output,
              testing::StartsWith("1056000 instances"));
  const test::Scratch scratch;
  const auto refused = test::run("qlsbench-random",
                                 {"--config", config, "--matrices", "all", "-o", scratch / "set"});
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.errors, testing::HasSubstr("--matrices none"));
  EXPECT_FALSE(std::filesystem::exists(scratch / "set"));
}

}  // namespace
}  // namespace qlsbench::random
