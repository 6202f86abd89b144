#include <gtest/gtest.h>

#include <armadillo>
#include <map>
#include <numbers>
#include <random>

#include "random/matrix.hpp"
#include "random/spectrum.hpp"

namespace qlsbench::random {
namespace {

/// Kolmogorov and Smirnov's test, at a significance of 1e-4, on values that should be uniform in
/// [0, 1]. The seeds are fixed, so a test that passes once always does.
testing::AssertionResult is_uniform(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  const auto count = static_cast<double>(values.size());
  double distance = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    distance = std::max({distance, values[i] - i / count, (i + 1) / count - values[i]});
  }
  if (values.size() >= 1000 && distance * std::sqrt(count) < 2.23)
    return testing::AssertionSuccess();
  return testing::AssertionFailure() << "distance " << distance << " on " << count << " values";
}

double turn(std::complex<double> z) {
  return std::arg(z) / (2 * std::numbers::pi) + 0.5;
}

/// For a uniform unit vector in ℂⁿ, an entry's squared size has the distribution Beta(1, n − 1).
double beta_quantile(std::complex<double> entry, double n) {
  return 1 - std::pow(1 - std::norm(entry), n - 1);
}

TEST(RandomStream, GivesTheKnownAnswersOfItsGenerator) {
  // By hand from the definition: rotl(1 + 4, 23) + 1, and rotl(7 + 6·2⁴⁵, 23) + 7.
  Stream stream(StreamState{1, 2, 3, 4});
  EXPECT_EQ(stream.bits(), 41943041U);
  EXPECT_EQ(stream.bits(), 58720359U);
}

TEST(RandomSpectrum, VectorLanesAreTheScalarStreamsAndTheLibraryLogarithm) {
  std::array<StreamState, chunk_streams> states{};
  std::vector<Stream> streams;
  for (std::size_t i = 0; i < chunk_streams; ++i) {
    states[i] = stream_state({5, 6}, Purpose::spectrum, i);
    streams.emplace_back(states[i]);
  }
  Chunk chunk{};
  draw_chunk(states, 0.25, chunk_rows, chunk);
  for (std::size_t row = 0; row < chunk_rows; ++row) {
    Stream& stream = streams[row % chunk_streams];
    ASSERT_EQ(chunk.eigenvalues[row], 0.25 + 0.75 * stream.uniform());
    ASSERT_NEAR(chunk.weights[row] / -std::log(stream.uniform()), 1, 4e-14);
  }
}

TEST(RandomLayout, HasTheDistributionOfDrawingTheBlocksOneByOne) {
  constexpr int trials = 20000;
  std::mt19937_64 engine(1);
  for (const auto& [rows, largest] : {std::pair{9, 5}, {40, 3}, {300, 12}}) {
    std::map<std::int64_t, double> ours;
    std::map<std::int64_t, double> literal;
    for (std::uint64_t trial = 0; trial < trials; ++trial) {
      const BlockLayout layout({trial, 0}, rows, largest);
      ASSERT_EQ(layout.rows(), rows);
      ASSERT_EQ(layout.block_at(rows - 1).size, largest);
      for (int row = 0; row < rows; row += layout.block_at(row).size)
        ++ours[layout.block_at(row).size];
      for (int left = rows, size = largest; left > 0; size = 1 + engine() % largest) {
        ++literal[std::min(size, left)];
        left -= size;
      }
    }
    for (int size = 1; size <= largest; ++size) {
      EXPECT_NEAR(ours[size], literal[size], 5 * std::sqrt(2 * literal[size]))
          << rows << ' ' << size;
    }
  }
}

TEST(RandomMatrix, HasUniformEigenvaluesAndAUniformRightHandSide) {
  constexpr std::int64_t size = 20000;
  std::vector<double> eigenvalues;
  std::vector<double> rhs_sizes;
  std::vector<double> rhs_phases;
  form_blocks({.size = size, .sparsity = 6, .kappa = 4}, [&](const Block& block, auto a, auto b) {
    const arma::cx_mat matrix(a.data(), block.size, block.size);
    EXPECT_TRUE(matrix.is_hermitian(1e-14));
    const arma::vec values = arma::eig_sym(matrix);
    for (const double value : values) eigenvalues.push_back((value - 0.25) / 0.75);
    for (const std::complex<double> entry : b) {
      rhs_sizes.push_back(beta_quantile(entry, size));
      rhs_phases.push_back(turn(entry));
    }
  });
  EXPECT_TRUE(is_uniform(eigenvalues));
  EXPECT_TRUE(is_uniform(rhs_sizes));
  EXPECT_TRUE(is_uniform(rhs_phases));
}

TEST(RandomMatrix, HasHaarEigenvectors) {
  std::array<std::vector<double>, 4> entry_sizes;  // by the rank of the eigenvalue
  std::vector<double> relative_phases;
  for (std::int64_t repeat = 0; repeat < 3000; ++repeat) {
    form_blocks({.size = 4, .sparsity = 4, .kappa = 9, .repeat = repeat},
                [&](const Block& /*block*/, auto a, auto /*b*/) {
                  arma::vec values;
                  arma::cx_mat vectors;
                  arma::eig_sym(values, vectors, arma::cx_mat(a.data(), 4, 4));
                  for (int k = 0; k < 4; ++k) {
                    entry_sizes[k].push_back(beta_quantile(vectors(repeat % 4, k), 4));
                  }
                  relative_phases.push_back(turn(vectors(0, 1) / vectors(2, 1)));
                });
  }
  for (const auto& sizes : entry_sizes) EXPECT_TRUE(is_uniform(sizes));
  EXPECT_TRUE(is_uniform(relative_phases));
}

TEST(RandomSpectrum, PutsTheExtremeEigenvaluesInAnyRow) {
  std::vector<double> largest;
  std::vector<double> least;
  std::vector<Mode> modes;
  for (std::uint64_t trial = 0; trial < 2000; ++trial) {
    Spectrum({trial, 1}, 500, 8).read({0, 500}, modes);
    for (int row = 0; row < 500; ++row) {
      if (modes[row].eigenvalue == 1) largest.push_back((row + 0.5) / 500);
      if (modes[row].eigenvalue == 0.125) least.push_back((row + 0.5) / 500);
    }
  }
  EXPECT_EQ(largest.size(), 2000);
  EXPECT_EQ(least.size(), 2000);
  EXPECT_TRUE(is_uniform(largest));
  EXPECT_TRUE(is_uniform(least));
}

}  // namespace
}  // namespace qlsbench::random
