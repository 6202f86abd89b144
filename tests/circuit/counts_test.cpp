// The counts against Qualtran's, against the model's, and against circuits made by hand.
#include <fmt/format.h>

#include <numbers>

#include "circuit/compile.hpp"
#include "circuit/copies.hpp"
#include "circuit/matrices.hpp"
#include "circuit/stage.hpp"
#include "circuit/tree.hpp"
#include "qlsbench/matrix_market.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

using namespace compiling;

std::vector<Row> reference(const std::string& name) {
  return parse_csv(read_file(source_path("tests/reference/" + name)));
}

Table distinct_words(std::uint64_t length) {
  Table table(0, std::countr_zero(length), {});
  for (std::uint64_t at = 0; at < length; ++at) table.append(at, at + 1, {.angle = at + 1});
  return table;
}

TEST(CircuitCounts, EachKindOfPartAgreesWithQualtran) {
  const std::vector<Row> rows = reference("qualtran.csv");
  ASSERT_EQ(rows.size(), 20);
  for (const Row& row : rows) {
    SCOPED_TRACE(testing::PrintToString(row));
    const Table table = distinct_words(std::stoi(row.at("length")));
    const int width = std::stoi(row.at("width"));
    const int low_bits = std::countr_zero(std::stoul(row.at("copies")));
    const std::map<std::string, Cost> ours{
        {"tree", tree_cost(table, 1'000'000).value()},
        {"copies", BlockCosts(table, width).copies(low_bits)},
        {"measurement", BlockCosts(table, width).measurement(low_bits, width)},
        {"adder", Adder(Axes({width}), 1).cost()},
        {"rotation", Rotation(Table(0, 0, {.angle = 4 * quarter_turn >> width}), width).cost()}};
    // We keep the paper's k for selecting among k signs, where Qualtran finds k − 2.
    const int margin = row.at("part") == "measurement" ? 2 : 0;
    EXPECT_EQ(ours.at(row.at("part")).toffolis, std::stoi(row.at("toffolis")) + margin);
  }
}

/// Diffusion on a square, with a coefficient that jumps over two decades. The model drew other
/// random numbers, which changes its figure by a few percent.
Sparse contrast(int points) {
  Sparse step(points + 1, points);
  for (int i = 0; i < points; ++i) {
    step.insert(i, i) = 1;
    step.insert(i + 1, i) = -1;
  }
  std::mt19937 random(1);
  const auto draw = [&] {
    return std::pow(100.0, std::uniform_real_distribution<double>()(random));
  };
  Sparse sum(points * points, points * points);
  for (const Sparse& gradient : {kron(step, identity(points)), kron(identity(points), step)}) {
    const Eigen::VectorXd coefficients = Eigen::VectorXd::NullaryExpr(gradient.rows(), draw);
    sum += Sparse(gradient.transpose() * Sparse(coefficients.asDiagonal() * gradient));
  }
  return sum;
}

/// All the steps of Crank and Nicolson's scheme on a periodic square.
Sparse heat_history(int points, int steps) {
  const Sparse half_step = laplacian(points, 2, true) / 16;
  const Sparse one = identity(half_step.rows());
  Sparse later = identity(steps + 1);
  later.coeffRef(0, 0) = 0;
  Sparse behind(steps + 1, steps + 1);
  for (int t = 0; t < steps; ++t) behind.insert(t + 1, t) = 1;
  return kron(identity(steps + 1), one) + kron(later, half_step) - kron(behind, one - half_step);
}

double price(const System& system) {
  const Circuit counts = circuit(system, {.bits = 20});
  return counts.alpha * static_cast<double>(counts.call.toffolis);
}

/// Of the rows of circuits.csv for which `system_of` has a system.
void expect_as_cheap_as_model(
    int count, const std::function<std::optional<System>(const std::string&)>& system_of) {
  double product = 1;
  for (const Row& row : reference("circuits.csv")) {
    const std::optional<System> system = system_of(row.at("matrix"));
    if (!system) continue;
    const double ratio =
        price(*system) / std::stod(row.at("alpha")) / std::stod(row.at("toffolis"));
    EXPECT_LE(ratio, 1.25) << row.at("matrix");
    product *= ratio;
    --count;
  }
  EXPECT_EQ(count, 0);
  EXPECT_LE(product, 1);
}

TEST(CircuitCounts, StencilsAreAsCheapAsTheModel) {
  const std::map<std::string, Sparse> matrices{
      {"laplace(1024, 1)", laplacian(1024, 1)},
      {"laplace(32, 2)", laplacian(32, 2)},
      {"laplace(100, 2)", laplacian(100, 2)},
      {"laplace(30, 3)", laplacian(30, 3)},
      {"contrast(64, 2, 2)", contrast(64)},
      {"evolution heat crank-nicolson dim 2 points 32 steps 31", heat_history(32, 31)}};
  expect_as_cheap_as_model(6, [&](const std::string& name) -> std::optional<System> {
    if (!matrices.contains(name)) return {};
    return with_ones(matrices.at(name));
  });
}

TEST(CircuitCounts, PublicMatricesAreAsCheapAsTheModel) {
  const std::optional folder = public_data("matrices");
  if (!folder) GTEST_SKIP() << "QLSBENCH_TEST_DATA is not set";
  expect_as_cheap_as_model(7, [&](const std::string& name) -> std::optional<System> {
    if (!name.ends_with(".mtx")) return {};
    return read_system(*folder / name);
  });
}

TEST(CircuitCounts, StencilsTakeAtMostFourTimesTheCircuitMadeByHand) {
  EXPECT_LE(price(with_ones(laplacian(1024, 1))), 4 * 10);
  EXPECT_LE(price(with_ones(laplacian(32, 2))), 4 * 15);
}

TEST(CircuitCounts, EntriesThatDifferByRoundOffShareAWord) {
  const Sparse exact = laplacian(24, 2) + 0.3 * identity(576);
  Sparse noisy = exact;
  std::mt19937 random(1);
  for (double& value : noisy.coeffs()) value *= 1 + (static_cast<int>(random() % 9) - 4) * 0x1p-52;
  noisy.coeffRef(5, 300) = 1e-17;
  EXPECT_EQ(circuit(with_ones(noisy), {.bits = 50}).call.toffolis,
            circuit(with_ones(exact), {.bits = 50}).call.toffolis);
}

TEST(CircuitCounts, BitsPastFiftyAreCounted) {
  // One angle, which is no multiple of π/4: its rotation takes two Toffolis fewer than it has bits.
  const RealSystem system{identity(2), Eigen::Vector2d(1, 3)};
  const Circuit counts = circuit(system, {.bits = 70});
  EXPECT_EQ(counts.preparation.toffolis, 68);
  EXPECT_EQ(counts.call.toffolis, 0);
  EXPECT_EQ(circuit(with_ones(identity(8)), {.bits = 70}).preparation.toffolis, 0);
}

TEST(CircuitCounts, BitsFollowFromTheCircuitsOwnAlpha) {
  // log₂(20π × 100 × (3 + 11/5) / 1e-6) = 34.93
  EXPECT_EQ(bits_for_accuracy(100, 5, 1.5, 10, 1e-6), 35);
  EXPECT_EQ(bits_for_accuracy(100, 5, 1.7, 10, 1e-6), 36);

  const RealSystem system = random_system(40, 3, 1);
  const Eigen::JacobiSVD<Eigen::MatrixXd> svd(Eigen::MatrixXd(system.matrix),
                                              Eigen::ComputeFullU | Eigen::ComputeFullV);
  const double norm = svd.singularValues()[0];
  const double kappa = norm / svd.singularValues()[39];
  const double x_norm = norm * svd.solve(system.rhs).norm() / system.rhs.norm();
  for (const double epsilon : {0.1, 1e-4, 1e-8, 1e-15}) {
    const Circuit counts = circuit(system, {.epsilon = epsilon});
    const double steps = 20 * std::numbers::pi * kappa * (2 * counts.alpha + 7 / x_norm) / epsilon;
    EXPECT_EQ(counts.bits, std::ceil(std::log2(steps)));
    EXPECT_NEAR(counts.norm / norm, 1, 1e-6);
  }
}

TEST(CircuitCounts, TheLookUpFormulaRespectsTheQubits) {
  EXPECT_EQ(look_up_toffolis(4096, 16, 1e6), (256 + 16 * 15) + (64 + 64));
  EXPECT_EQ(look_up_toffolis(4096, 16, 40), (2048 + 16) + (128 + 32));
  EXPECT_EQ(look_up_toffolis(4096, 16, 0), 2 * 4096);
}

TEST(CircuitCounts, TheLookUpFormulaGivesTheCompiledLookUps) {
  for (const std::int64_t qubits : {400, 4096}) {
    const Compilation result = compile(random_system(3000, 4, 1), {.status = Status::singular},
                                       {.bits = 20, .max_qubits = qubits});
    const LookUpSize largest = std::ranges::max(result.call_look_ups, {}, &LookUpSize::toffolis);
    EXPECT_GT(largest.copies, 1);
    const double formula = look_up_toffolis(largest.length, largest.width, largest.max_qubits);
    EXPECT_NEAR(formula / largest.toffolis, 1, 0.05);
  }
}

}  // namespace
}  // namespace qlsbench::test
