#include "extract.hpp"

#include <Eigen/SVD>

#include "kappa_bound.hpp"
#include "models/sample_models.hpp"
#include "support/files.hpp"

namespace qlsbench::simplex {
namespace {

using testing::ElementsAre;

Eigen::VectorXd dense_column(const Model& model, int variable) {
  if (variable < model.rows()) return Eigen::VectorXd::Unit(model.rows(), variable);
  Eigen::VectorXd column = Eigen::VectorXd::Zero(model.rows());
  for (const Entry& entry : model.column(variable - model.rows())) column[entry.row] = entry.value;
  return column;
}

Eigen::MatrixXd dense_basis(const Model& model, const Basis& basis) {
  Eigen::MatrixXd matrix(model.rows(), model.rows());
  for (int j = 0; j < model.rows(); ++j) matrix.col(j) = dense_column(model, basis.basic()[j]);
  return matrix;
}

double dense_kappa(const Eigen::MatrixXd& matrix) {
  const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::NoQRPreconditioner> svd(matrix);
  return svd.singularValues().maxCoeff() / svd.singularValues().minCoeff();
}

std::vector<int> kept_iterations(const Model& model, const Selection& selection) {
  std::vector<int> kept;
  extract_systems(model, selection, [&](int iteration, const RealSystem&, const Measurement&) {
    kept.push_back(iteration);
  });
  return kept;
}

void expect_agreement_with_svd(const Model& model, const std::vector<double>& limits) {
  std::vector<double> kappas;
  run_simplex(model, 10'000, [&](const Iteration& iteration) {
    kappas.push_back(dense_kappa(dense_basis(model, iteration.basis)));
  });
  for (const double limit : limits) {
    std::vector<int> expected;
    for (int k = 0; k < static_cast<int>(kappas.size()); ++k) {
      if (kappas[k] <= limit * (1 + 1e-12)) expected.push_back(k);
    }
    EXPECT_EQ(kept_iterations(model, {.max_kappa = limit}), expected) << "limit " << limit;
    for (const int every : {2, 7}) {
      std::vector<int> sampled = expected;
      std::erase_if(sampled, [&](int k) { return k % every != 0; });
      EXPECT_EQ(kept_iterations(model, {.max_kappa = limit, .every = every}), sampled) << every;
    }
  }
}

class ExtractSample : public testing::TestWithParam<std::string> {};

TEST_P(ExtractSample, KeepsWhatADenseSvdWouldKeep) {
  const Model model = test::sample_model(GetParam());
  expect_agreement_with_svd(model, {1, default_max_kappa(model.rows()), 500, 3e3, 2e4, 1e6});
}

INSTANTIATE_TEST_SUITE_P(Debian, ExtractSample, testing::ValuesIn(test::sample_names),
                         [](const auto& sample) { return sample.param; });

TEST(Extract, KeepsWhatADenseSvdWouldKeepOfRandomModels) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    expect_agreement_with_svd(test::random_model(seed), {5, 10, 20, 40, 100});
  }
}

TEST(Extract, TheBoundNeverPassesKappaAndMostlyComesClose) {
  int bases = 0;
  int close = 0;
  for (unsigned seed = 0; seed < 30; ++seed) {
    const Model model = test::random_model(seed);
    KappaBound bound(model.rows());
    run_simplex(model, 1000, [&](const Iteration& iteration) {
      const double kappa = dense_kappa(dense_basis(model, iteration.basis));
      EXPECT_FALSE(bound.exceeds(kappa));
      bound.sharpen(iteration.basis, iteration.solve_gram, 0.9 * kappa);
      EXPECT_FALSE(bound.exceeds(kappa));
      ++bases;
      close += bound.exceeds(0.9 * kappa) ? 1 : 0;
      if (iteration.position) {
        bound.replace_column(*iteration.position, iteration.basis.column(iteration.entering));
      }
    });
  }
  EXPECT_GT(close, 0.9 * bases);
}

TEST(Extract, GivesTheBasisBeforeThePivotAndTheChosenRightHandSide) {
  const Model model = test::sample_model("p0033");
  std::vector<Eigen::MatrixXd> bases;
  std::map<Rhs, std::vector<Eigen::VectorXd>> sides;
  run_simplex(model, 100, [&](const Iteration& iteration) {
    bases.push_back(dense_basis(model, iteration.basis));
    sides[Rhs::entering].push_back(dense_column(model, iteration.entering));
    sides[Rhs::primal].emplace_back(
        Eigen::VectorXd::Map(iteration.basis.primal_rhs().data(), model.rows()));
  });
  for (const Rhs rhs : {Rhs::entering, Rhs::primal}) {
    std::size_t kept = 0;
    extract_systems(model, {.max_kappa = 1e12, .rhs = rhs},
                    [&](int k, const RealSystem& system, const Measurement& measurement) {
                      EXPECT_TRUE(system.matrix.toDense() == bases[k]) << k;
                      EXPECT_TRUE(system.rhs == sides[rhs][k]) << k;
                      EXPECT_NEAR(measurement.kappa.value_or(0) / dense_kappa(bases[k]), 1, 1e-6);
                      ++kept;
                    });
    EXPECT_EQ(kept, bases.size());
  }
}

TEST(Extract, KeepsTheFirstBasesAndStillRunsToTheEnd) {
  const Model model = test::sample_model("p0201");
  const Selection selection{.max_kappa = 1e12, .max_kept = 3};
  EXPECT_THAT(kept_iterations(model, selection), ElementsAre(0, 1, 2));
  EXPECT_EQ(extract_systems(model, selection, [](auto&&...) {}).status, RunStatus::optimal);
}

TEST(Extract, ReplaysNothingPastTheEnd) {
  const Model model = test::sample_model("p0033");
  const int iterations = run_simplex(model, 100).iterations;
  EXPECT_TRUE(replay_system(model, iterations - 1, Rhs::entering));
  EXPECT_FALSE(replay_system(model, iterations, Rhs::entering));
}

TEST(Extract, DefaultLimitIsPolylogarithmic) {
  EXPECT_EQ(default_max_kappa(1), 10);
  EXPECT_EQ(default_max_kappa(8), 10);
  EXPECT_EQ(default_max_kappa(1024), 100);
}

}  // namespace
}  // namespace qlsbench::simplex
