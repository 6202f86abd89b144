// The exported gates, run by the tests' own simulator, give A and b.
#include <fmt/format.h>

#include <numbers>

#include "circuit/compile.hpp"
#include "circuit/matrices.hpp"
#include "circuit/qasm.hpp"
#include "circuit/stage.hpp"
#include "support/files.hpp"

namespace qlsbench::test {
namespace {

using compiling::Forced;
using compiling::LookUpKind;
using Complex = std::complex<double>;

struct DenseSystem {
  Eigen::MatrixXcd a;
  Eigen::VectorXcd b;

  [[nodiscard]] System sparse() const {
    if (a.imag().isZero(0) && b.imag().isZero(0)) {
      return RealSystem{a.real().sparseView(0, 0), b.real()};
    }
    return ComplexSystem{a.sparseView(0, 0), b};
  }
};

struct Exported {
  Compilation compilation;
  Qasm call;
  Qasm rhs;
  std::vector<std::uint64_t> basis;
};

Exported exported(const DenseSystem& system, const CircuitOptions& options,
                  const Forced& forced = {}) {
  const Compilation compilation =
      compile(system.sparse(), {.status = Status::singular}, options, forced);
  const Scratch folder;
  write_circuit_files(compilation, folder.path());
  std::istringstream basis(read_file(folder / "basis.txt"));
  return {compilation,
          parse_qasm(read_file(folder / "A.qasm")),
          parse_qasm(read_file(folder / "b.qasm")),
          {std::istream_iterator<std::uint64_t>(basis), {}}};
}

/// The system register's amplitudes where all else is 0. A work qubit that is not 0 adds 1 to each.
Eigen::VectorXcd block_column(const Qasm& qasm, std::uint64_t input) {
  const int system = qasm.sizes.at("system");
  Eigen::VectorXcd column = Eigen::VectorXcd::Zero(1 << system);
  for (const auto& [bits, amplitude] : simulate(qasm, input)) {
    if ((bits >> (system + qasm.sizes.at("ancilla"))).any()) column.array() += 1;
    if ((bits >> system).none()) column[bits.to_ulong()] += amplitude;
  }
  return column;
}

/// In the block, over all states of the system register: those outside the basis must give zeros.
double call_error(const Exported& files, const Eigen::MatrixXcd& a) {
  const int states = 1 << files.call.sizes.at("system");
  const Circuit& counts = files.compilation.circuit;
  Eigen::MatrixXcd difference(states, states);
  for (int state = 0; state < states; ++state)
    difference.col(state) = block_column(files.call, state);
  for (int j = 0; j < a.cols(); ++j) {
    for (int i = 0; i < a.rows(); ++i) {
      difference(files.basis.at(i), files.basis.at(j)) -= a(i, j) / counts.norm / counts.alpha;
    }
  }
  return difference.cwiseAbs().maxCoeff();
}

double rhs_error(const Exported& files, const Eigen::VectorXcd& b) {
  Eigen::VectorXcd difference = block_column(files.rhs, 0);
  for (int i = 0; i < b.size(); ++i) difference[files.basis.at(i)] -= b[i] / b.stableNorm();
  return difference.norm();
}

void expect_within_count(const Qasm& qasm, const GateCount& count, std::int64_t max_qubits) {
  EXPECT_LE(qasm.qubits, count.qubits);
  EXPECT_LE(count.qubits, max_qubits);
  EXPECT_LE(std::ranges::count(qasm.gates, "ccx", &QasmGate::name), 8 * count.toffolis);
  std::vector<std::string> comments{qasm.comments.at(0)};
  std::int64_t toffolis = 0;
  std::int64_t cliffords = 0;
  for (const CircuitPart& part : count.parts) {
    comments.push_back(fmt::format("{}: {} Toffolis", part.name, part.toffolis));
    toffolis += part.toffolis;
    cliffords += part.cliffords;
  }
  EXPECT_EQ(qasm.comments, comments);
  EXPECT_EQ(toffolis, count.toffolis);
  EXPECT_EQ(cliffords, count.cliffords);
}

Exported expect_right(const DenseSystem& system, const CircuitOptions& options,
                      const Forced& forced = {}) {
  Exported files = exported(system, options, forced);
  const Circuit& counts = files.compilation.circuit;
  const double half_step = std::ldexp(std::numbers::pi, -std::min(counts.bits, 50)) + 1e-14;
  EXPECT_LE(call_error(files, system.a), std::sqrt(2.0) * half_step);
  EXPECT_LE(rhs_error(files, system.b), (files.compilation.system_qubits + 1) * half_step);
  EXPECT_EQ(std::ssize(files.basis), std::max(system.a.rows(), system.a.cols()));
  EXPECT_NEAR(counts.norm / system.a.operatorNorm(), 1, 1e-6);
  expect_within_count(files.call, counts.call, options.max_qubits);
  expect_within_count(files.rhs, counts.preparation, options.max_qubits);
  EXPECT_TRUE(check_circuit(files.compilation, system.sparse()).passed);
  return files;
}

enum class Shape { scattered, rectangular, banded, periodic, arrow, grid, pauli };

DenseSystem random_dense(Shape shape, bool is_complex, std::mt19937& random) {
  const auto below = [&](int count) { return static_cast<int>(random() % count); };
  // Few distinct values make tables that compress.
  const bool few_values = below(2) == 0;
  const auto part = [&] {
    return few_values ? below(2) * 3 - 1.0 : std::normal_distribution<double>()(random);
  };
  const auto value = [&] { return Complex{part(), is_complex ? part() : 0}; };
  const int stride = 2 + below(3);
  const int n = shape == Shape::grid ? stride * (2 + below(2)) : 1 + below(11);
  const int rows = shape == Shape::rectangular ? 1 + below(11) : n;
  const auto has_entry = [&](int i, int j) {
    const int distance = std::abs(i - j);
    switch (shape) {
      case Shape::banded:
        return i - j <= 1 && j - i <= 2;
      case Shape::periodic:
        return distance <= 1 || distance == n - 1;
      case Shape::arrow:
        return i == j || i == 0 || j == 0;
      case Shape::grid:
        return distance == stride || (distance <= 1 && i / stride == j / stride);
      case Shape::pauli:
        return (i ^ j) == 0 || (i ^ j) == 3 || (i ^ j) == 5;
      default:
        return i + j == 0 || below(4) == 0;
    }
  };
  DenseSystem system{Eigen::MatrixXcd::Zero(rows, n), Eigen::VectorXcd::Zero(rows)};
  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < n; ++j) system.a(i, j) = has_entry(i, j) ? value() : 0;
    if (i == rows / 2 || below(3) > 0) system.b[i] = value();
  }
  return system;
}

class EveryShape : public testing::TestWithParam<Shape> {};

TEST_P(EveryShape, GivesAAndBByEveryKindOfLookUp) {
  std::mt19937 random(static_cast<unsigned>(GetParam()));
  for (const LookUpKind kind : {LookUpKind::tree, LookUpKind::diagram, LookUpKind::copies}) {
    for (int trial = 0; trial < 8; ++trial) {
      SCOPED_TRACE(fmt::format("kind {}, trial {}", static_cast<int>(kind), trial));
      const DenseSystem system = random_dense(GetParam(), trial % 2 == 1, random);
      const Forced forced{
          .look_up = kind, .one_stage = trial / 2 % 2 == 1, .transposed = trial >= 4};
      const Exported files = expect_right(system, {.bits = 12, .max_qubits = 400}, forced);
      for (const LookUpSize& look_up : files.compilation.call_look_ups) {
        EXPECT_EQ(look_up.copies > 1, kind == LookUpKind::copies);
      }
    }
  }
}

TEST_P(EveryShape, GivesAAndBAtAnyBits) {
  std::mt19937 random(100 + static_cast<unsigned>(GetParam()));
  for (const int bits : {3, 7, 24, 37, 50, 64}) {
    SCOPED_TRACE(bits);
    expect_right(random_dense(GetParam(), bits % 2 == 1 || bits == 50, random),
                 {.bits = bits, .max_qubits = 512});
  }
}

TEST_P(EveryShape, FitsInTheLeastQubitsThatTheErrorGivesAndNoFewer) {
  std::mt19937 random(200 + static_cast<unsigned>(GetParam()));
  for (int trial = 0; trial < 4; ++trial) {
    const DenseSystem system = random_dense(GetParam(), trial % 2 == 1, random);
    std::int64_t least = 0;
    try {
      exported(system, {.bits = 10, .max_qubits = 2});
    } catch (const Error& error) {
      const std::string message = error.what();
      least = std::stoi(message.substr(message.rfind(' ')));
    }
    expect_right(system, {.bits = 10, .max_qubits = least});
    EXPECT_THAT([&] { exported(system, {.bits = 10, .max_qubits = least - 1}); },
                fails_with(fmt::format("--max-qubits {}: the least that would do is {}", least - 1,
                                       least)));
  }
}

INSTANTIATE_TEST_SUITE_P(Circuit, EveryShape,
                         testing::Values(Shape::scattered, Shape::rectangular, Shape::banded,
                                         Shape::periodic, Shape::arrow, Shape::grid, Shape::pauli));

TEST(CircuitGates, OneByOneKeepsItsSignAndPhase) {
  for (const Complex value : {Complex(3), Complex(-3), Complex(0, 2), Complex(-1, -7)}) {
    expect_right({Eigen::MatrixXcd{{value}}, Eigen::VectorXcd{{-value}}}, {.bits = 30});
  }
}

TEST(CircuitGates, EmptyRowsAndColumnsStayEmpty) {
  DenseSystem system{Eigen::MatrixXcd::Zero(6, 5), Eigen::VectorXcd::Unit(6, 5)};
  system.a(4, 1) = -2;
  expect_right(system, {.bits = 20});
}

TEST(CircuitGates, EntriesMayBeHugeOrTinyOrFarApart) {
  const Eigen::MatrixXcd a{{1, 1e-9, 0}, {1e-200, -0.3, 1e-14}, {0, 0.7, 1e-5}};
  for (const double scale : {1e-100, 1e100}) {
    expect_right({scale * a, scale * Eigen::VectorXcd{{1, 1e-150, -2}}}, {.bits = 50});
  }
}

TEST(CircuitGates, StencilsWithRepeatedSlotsAreExact) {
  for (const Sparse& a :
       {laplacian(13, 1), laplacian(5, 2), laplacian(4, 2, true), laplacian(3, 3)}) {
    const DenseSystem system{Eigen::MatrixXd(a), Eigen::VectorXcd::Ones(a.rows())};
    EXPECT_LE(call_error(expect_right(system, {.bits = 30}), system.a), 1e-14);
  }
}

TEST(CircuitGates, RemovingOneGateIsNoticed) {
  // Each slot is full, so that every gate acts on some state.
  std::mt19937 random(7);
  std::normal_distribution<double> normal;
  const auto draw = [&] { return Complex{normal(random), normal(random)}; };
  const DenseSystem system{Eigen::MatrixXcd::NullaryExpr(2, 2, draw),
                           Eigen::VectorXcd::NullaryExpr(2, draw)};
  for (const LookUpKind kind : {LookUpKind::tree, LookUpKind::diagram, LookUpKind::copies}) {
    const Exported whole = expect_right(system, {.bits = 10}, {.look_up = kind});
    const double allowed = std::sqrt(2.0) * std::ldexp(std::numbers::pi, -10);
    std::size_t noticed = 0;
    for (std::size_t k = 0; k < whole.call.gates.size(); ++k) {
      Exported broken = whole;
      broken.call.gates.erase(broken.call.gates.begin() + k);
      const bool is_noticed = call_error(broken, system.a) > allowed;
      noticed += is_noticed;
      // Some gates do nothing here: a z on |0⟩, a tiny turn, a swap of bits that happen to be
      // equal.
      if (kind != LookUpKind::copies && whole.call.gates[k].name == "ccx") {
        EXPECT_TRUE(is_noticed) << "gate " << k;
      }
    }
    EXPECT_GE(noticed, whole.call.gates.size() * 4 / 5);
  }
}

}  // namespace
}  // namespace qlsbench::test
