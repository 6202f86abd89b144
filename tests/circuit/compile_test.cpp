// Bad input, large input, and the product's own check.
#include "circuit/compile.hpp"

#include "circuit/assignment.hpp"
#include "circuit/layout.hpp"
#include "circuit/matrices.hpp"
#include "os/interruption.hpp"
#include "qlsbench/measure.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

Compilation with_bits(const System& system, int bits) {
  return compile(system, {.status = Status::singular}, {.bits = bits});
}

TEST(Compile, ASingularOrRectangularSystemNeedsBits) {
  const RealSystem singular = with_ones(laplacian(8, 1, true));
  const RealSystem tall = with_ones(Eigen::MatrixXd::Ones(9, 4).sparseView());
  EXPECT_THAT([&] { circuit(singular); }, fails_with("singular, so the accuracy"));
  EXPECT_THAT([&] { circuit(tall); }, fails_with("not square, so the accuracy"));
  EXPECT_THAT([&] { circuit(tall); }, fails_with("give --bits"));
  EXPECT_NEAR(circuit(singular, {.bits = 20}).norm, 4, 4e-6);
  EXPECT_NEAR(circuit(tall, {.bits = 20}).norm, 6, 6e-6);
  EXPECT_FALSE(with_bits(singular, 20).needed_bits);
}

TEST(Compile, TellsTheBitsThatAreNeededBesideThoseGiven) {
  const RealSystem system = with_ones(laplacian(16, 1));
  const Compilation result = compile(system, measure(system), {.bits = 10});
  EXPECT_EQ(result.circuit.bits, 10);
  // κ = 116.5, α = 1.009 and x_norm = 107.9, so log₂(20πκ(2α + 5/x_norm)/1e-8) = 40.5.
  EXPECT_EQ(result.needed_bits, 41);
  EXPECT_EQ(result.system_qubits, 4);
}

TEST(Compile, RoundOffOfAssemblyCostsNothingUnlessEpsilonCanSeeIt) {
  const RealSystem exact = with_ones(laplacian(32, 2));
  RealSystem assembled = exact;
  for (int k = 0; double& value : assembled.matrix.coeffs())
    value *= 1 + 4e-14 * std::sin(k++ * 1e3);
  const Compilation result = compile(assembled, measure(assembled), {});
  EXPECT_EQ(result.circuit.call.toffolis, circuit(exact).call.toffolis);
  EXPECT_TRUE(check_circuit(result, assembled).passed);
  EXPECT_GT(circuit(assembled, {.epsilon = 1e-11}).call.toffolis,
            2 * circuit(exact, {.epsilon = 1e-11}).call.toffolis);
}

TEST(Compile, FindsTheGridOfTrilinearElements) {
  constexpr int side = 7;
  const Sparse stiffness = laplacian(side, 1);
  const Sparse mass = 6 * identity(side) - stiffness;
  // The three terms cancel between neighbours along an axis, so no offset is 7 or 49.
  const Sparse a = kron(stiffness, kron(mass, mass)) + kron(mass, kron(stiffness, mass)) +
                   kron(mass, kron(mass, stiffness));
  ASSERT_EQ(a.coeff(0, side), 0);
  EXPECT_THAT(compiling::likely_grids(compiling::entries_of(with_ones(a), 0), 1),
              testing::ElementsAre(compiling::Grid{side, side, side}));
}

TEST(Compile, RefusesBadInput) {
  const auto refusal = [](const RealSystem& system, const CircuitOptions& options = {.bits = 20}) {
    return [=] { compile(system, {.status = Status::singular}, options); };
  };
  const Sparse one = identity(2);
  const double nan = std::numeric_limits<double>::quiet_NaN();
  EXPECT_THAT(refusal(with_ones(Sparse(0, 0))), fails_with("the matrix is empty"));
  EXPECT_THAT(refusal(with_ones(Sparse(2, 2))), fails_with("the matrix is zero"));
  EXPECT_THAT(refusal(with_ones(nan * one)), fails_with("the matrix is not finite"));
  EXPECT_THAT(refusal(with_ones(1e-310 * one)), fails_with("under 2.2e-308"));
  EXPECT_THAT(refusal({one, Eigen::Vector2d(0, 0)}), fails_with("right-hand side is zero"));
  EXPECT_THAT(refusal({one, Eigen::Vector2d(1, nan)}), fails_with("side is not finite"));
  EXPECT_THAT(refusal({one, Eigen::Vector3d(1, 1, 1)}), fails_with("has length 3"));
  EXPECT_THAT(refusal(with_ones(one), {.bits = 2}), fails_with("--bits must be between"));
  EXPECT_THAT(refusal(with_ones(one), {.epsilon = 0}), fails_with("epsilon must be between"));
  EXPECT_THAT(refusal(with_ones(one), {.max_qubits = -1}), fails_with("--max-qubits must"));
}

TEST(Compile, TakesAnyLimitOnQubits) {
  const RealSystem system = random_system(50, 3, 1);
  const std::int64_t most = std::numeric_limits<std::int64_t>::max();
  EXPECT_EQ(circuit(system, {.max_qubits = most}).call.toffolis, circuit(system).call.toffolis);
}

TEST(Compile, StopsWhenInterrupted) {
  const std::atomic<bool> stop = true;
  const Interruptible interruptible(stop);
  EXPECT_THROW(with_bits(with_ones(identity(4)), 20), Interrupted);
}

TEST(Compile, RefusesALargeExportBeforeWritingAnything) {
  const Scratch scratch;
  const Compilation result = with_bits(random_system(20, 2, 1), 20);
  write_circuit_files(result, scratch / "whole");
  std::int64_t gates = 0;
  for (const char* const name : {"A.qasm", "b.qasm"}) {
    constexpr int declarations = 5;
    gates += std::ranges::count(read_file(scratch / "whole" / name), ';') - declarations;
  }
  ASSERT_THAT(gates, testing::AllOf(testing::Gt(1000), testing::Lt(1'000'000)));
  std::string size = std::to_string(gates);
  size.insert(size.size() - 3, ",");
  EXPECT_THAT([&] { write_circuit_files(result, scratch / "refused", gates - 1); },
              fails_with("have " + size + " gates"));
  EXPECT_FALSE(std::filesystem::exists(scratch / "refused"));
}

TEST(CircuitCheck, ReportsTheErrorAgainstAnotherSystem) {
  const RealSystem system = random_system(30, 3, 1);
  const Compilation result = with_bits(system, 40);
  const CircuitCheck right = check_circuit(result, system);
  EXPECT_TRUE(right.passed);
  EXPECT_EQ(right.columns, 30);
  EXPECT_EQ(right.rhs_entries, 30);

  RealSystem other = system;
  other.matrix.coeffRef(7, 19) += 1e-6 * result.circuit.norm;
  EXPECT_NEAR(check_circuit(result, other).matrix_error, 1e-6, 1e-10);
  EXPECT_FALSE(check_circuit(result, other).passed);

  other = system;
  other.rhs[11] *= -1;
  EXPECT_NEAR(check_circuit(result, other).rhs_error, 2 * std::abs(system.rhs.normalized()[11]),
              1e-10);
  EXPECT_FALSE(check_circuit(result, other).passed);
}

TEST(CircuitCheck, PassesADenseRowAndADenseMatrixOfOverSixtyFourSlots) {
  RealSystem row = random_system(150, 1, 1);
  for (int j = 1; j < 150; ++j) row.matrix.coeffRef(0, j) = std::sin(j);
  for (const RealSystem& system : {row, random_system(70, 300, 2)}) {
    const Compilation result = with_bits(system, 30);
    EXPECT_GE(result.ancilla_qubits, 8);
    EXPECT_TRUE(check_circuit(result, system).passed);
  }
}

TEST(Compile, ADenseRowFillsItsSlotsInOrderAroundThoseItCannotUse) {
  // The bands take the slots 0, 1 and 2. Row 0 has no entry in the last, but may not use it either.
  Sparse a = 2 * identity(300);
  for (int j = 0; j < 300; ++j) a.coeffRef((j + 299) % 300, j) = 1;
  for (int j = 2; j < 300; ++j) {
    a.coeffRef(j == 299 ? 1 : j + 1, j) = 0.5;
    a.coeffRef(0, j) = 1e-3;
  }
  const compiling::Entries entries = compiling::entries_of(with_ones(a));
  const compiling::Assignment assignment = compiling::by_first_fit(entries);
  EXPECT_EQ(assignment.slots, 3 + 298);
  for (std::size_t k = 0; k < entries.list.size(); ++k) {
    const compiling::Entry& entry = entries.list[k];
    if (entry.row == 0 && entry.column >= 2) {
      EXPECT_EQ(assignment.slot_of[k], entry.column + 1);
    }
  }
}

TEST(CircuitCheck, SamplesALargeSystem) {
  RealSystem system = random_system(12'000, 2, 1);
  const Compilation result = with_bits(system, 30);
  const CircuitCheck check = check_circuit(result, system, 1e8);
  EXPECT_TRUE(check.passed);
  EXPECT_THAT(check.columns, testing::AllOf(testing::Gt(10), testing::Lt(check.all_columns)));
  EXPECT_THAT(check.rhs_entries, testing::AllOf(testing::Gt(10), testing::Lt(12'000)));

  system.matrix *= 1.001;
  system.rhs *= -1;
  const CircuitCheck wrong = check_circuit(result, system, 1e8);
  EXPECT_GT(wrong.matrix_error, 1e-4);
  EXPECT_GT(wrong.rhs_error, 1e-3);
}

}  // namespace
}  // namespace qlsbench::test
