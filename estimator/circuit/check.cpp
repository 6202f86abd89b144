#include <fmt/format.h>

#include <map>
#include <numbers>
#include <random>

#include "circuit/compile.hpp"
#include "circuit/plan.hpp"
#include "circuit/simulator.hpp"
#include "measure/progress.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace compiling {
namespace {

constexpr double most_effort = 2e11;

/// The operations that one term takes: a 64th of each gate, and its share of each rotation.
double effort_of_term(const GateCounter& counter, const Plan& plan) {
  const double rotations = 30.0 * (plan.call.bits() + plan.call.registers().first_work());
  return static_cast<double>(counter.gates()) / 64 + rotations + counter.most_on_loan();
}

/// All of `items`, or `count` of them: the two at the ends, where stencils differ, and a seeded
/// sample.
std::vector<std::uint32_t> sample_of(std::vector<std::uint32_t> items, double count) {
  if (count >= static_cast<double>(items.size())) return items;
  const auto kept = static_cast<std::size_t>(std::max(count, 1.0));
  if (kept > 1) std::swap(items[1], items.back());
  std::mt19937_64 random(1);
  for (std::size_t k = 2; k < kept; ++k)
    std::swap(items[k], items[k + random() % (items.size() - k)]);
  items.resize(kept);
  return items;
}

std::vector<std::uint32_t> indices_below(std::size_t count) {
  std::vector<std::uint32_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

/// Forgets the terms that `matters` rejects, given a state and a qubit that has just settled.
class PruningSimulator : public Simulator {
 public:
  using Predicate = std::function<bool(std::uint64_t state, Qubit settled)>;
  PruningSimulator(const GateCounter& size, std::span<const std::uint64_t> inputs,
                   Predicate matters)
      : Simulator(size.first_work(), size.most_on_loan(), inputs), matters_(std::move(matters)) {}

  void settle(Qubit qubit) override {
    keep_if([&](std::uint64_t state) { return matters_(state, qubit); });
  }

 private:
  Predicate matters_;
};

/// The states of the system register that belong to no column of A.
std::vector<std::uint32_t> states_without_column(const Layout& layout, std::size_t columns) {
  std::vector<bool> has_column(std::size_t{1} << layout.axes.qubits());
  for (std::size_t j = 0; j < columns; ++j) has_column[layout.basis[j]] = true;
  std::vector<std::uint32_t> states;
  for (std::size_t state = 0; state < has_column.size(); ++state) {
    if (!has_column[state]) states.push_back(state);
  }
  return states;
}

template <class Scalar>
void check_call(const Compilation& compilation, const Eigen::SparseMatrix<Scalar>& a, double effort,
                CircuitCheck& check) {
  const Plan& plan = *compilation.plan;
  const Layout& layout = plan.call.layout();
  GateCounter size(plan);
  plan.call.gates(size);
  const double terms = std::ldexp(1.0, compilation.ancilla_qubits);
  const double column_effort = terms * effort_of_term(size, plan);
  if (column_effort > most_effort) {
    throw Error(
        fmt::format("the circuit is too large to check: one column takes {} gates on {} states",
                    format_count(size.gates()), format_count(static_cast<std::int64_t>(terms))));
  }

  const std::vector columns = sample_of(indices_below(a.cols()), effort / column_effort);
  const std::vector others =
      sample_of(states_without_column(layout, a.cols()), effort / column_effort / 4);
  std::vector<std::uint64_t> inputs;
  inputs.reserve(columns.size() + others.size());
  for (const std::uint32_t j : columns) inputs.push_back(layout.basis[j]);
  inputs.insert(inputs.end(), others.begin(), others.end());
  check.columns = std::ssize(columns);
  check.all_columns = a.cols();

  const auto batch = static_cast<std::size_t>(std::max(1.0, 32768 / terms));
  for (std::size_t first = 0; first < inputs.size(); first += batch) {
    const std::size_t count = std::min(batch, inputs.size() - first);
    PruningSimulator simulator(
        size, std::span(inputs).subspan(first, count),
        [](std::uint64_t state, Qubit slot) { return (state >> slot & 1) == 0; });
    plan.call.gates(simulator);
    std::map<std::pair<std::size_t, std::uint64_t>, std::complex<double>> differences;
    for (const auto& [input, state, amplitude] : simulator.terms()) {
      if (state >> compilation.system_qubits != 0) continue;
      differences[{first + input, state}] += amplitude * compilation.circuit.alpha;
    }
    for (std::size_t k = first; k < std::min(first + count, columns.size()); ++k) {
      for (typename Eigen::SparseMatrix<Scalar>::InnerIterator it(a, columns[k]); it; ++it) {
        differences[{k, layout.basis[it.row()]}] -= it.value() / compilation.circuit.norm;
      }
    }
    for (const auto& [place, difference] : differences) {
      check.matrix_error = std::max(check.matrix_error, std::abs(difference));
    }
    check.work_error = std::max(check.work_error, simulator.work_error());
  }
}

void check_rhs(const Plan& plan, const Eigen::VectorXcd& b, double effort, CircuitCheck& check) {
  GateCounter size(plan);
  plan.rhs_gates(size);
  const std::vector rows =
      sample_of(indices_below(b.size()), effort / (4 * effort_of_term(size, plan)));
  std::map<std::uint64_t, std::complex<double>> differences;
  for (const std::uint32_t j : rows) differences[plan.call.layout().basis[j]] = -b[j];
  check.rhs_entries = std::ssize(rows);

  // Of a sample, follow only the terms whose settled qubits lead to one of its rows.
  const auto leads_to_row = [&](std::uint64_t state, Qubit lowest) {
    if (check.rhs_entries == b.size()) return true;
    const auto next = differences.lower_bound(state >> lowest << lowest);
    return next != differences.end() && next->first >> lowest == state >> lowest;
  };
  PruningSimulator simulator(size, std::array{std::uint64_t{0}}, leads_to_row);
  plan.rhs_gates(simulator);
  for (const auto& [input, state, amplitude] : simulator.terms()) {
    if (check.rhs_entries == b.size() || differences.contains(state))
      differences[state] += amplitude;
  }
  for (const auto& [state, difference] : differences) {
    check.rhs_error = std::max(check.rhs_error, std::abs(difference));
  }
  check.work_error = std::max(check.work_error, simulator.work_error());
}

}  // namespace
}  // namespace compiling

CircuitCheck check_circuit(const Compilation& compilation, const System& system, double effort) {
  const measuring::Step step("simulating the circuits");
  CircuitCheck check{.bits = std::min(compilation.circuit.bits, most_checked_bits)};
  std::visit(
      [&](const auto& typed) { compiling::check_call(compilation, typed.matrix, effort, check); },
      system);
  compiling::check_rhs(*compilation.plan, compiling::scaled_rhs(system).normalized(), effort,
                       check);

  // Each angle is off by half a step at most. The simulation adds its own round-off.
  const double angle_error = std::ldexp(std::numbers::pi, -check.bits) + 2e-14;
  check.passed = check.matrix_error <= 2 * compilation.circuit.alpha * angle_error &&
                 check.rhs_error <= (compilation.system_qubits + 1) * angle_error &&
                 check.work_error == 0;
  return check;
}

}  // namespace qlsbench
