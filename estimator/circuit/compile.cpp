#include "circuit/compile.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "circuit/layout.hpp"
#include "circuit/plan.hpp"
#include "measure/progress.hpp"
#include "qlsbench/error.hpp"
#include "qlsbench/measure.hpp"
#include "solvers/solver.hpp"
#include "text/diagnostic.hpp"
#include "transform/transform.hpp"

namespace qlsbench {
namespace {

static_assert(most_checked_bits == compiling::stored_bits);

void add_look_ups(std::span<const compiling::Stage> stages, std::vector<LookUpSize>& sizes) {
  for (const compiling::Stage& stage : stages) {
    const compiling::LookUp& look_up = stage.look_up();
    const std::int64_t toffolis = look_up.around({}).toffolis;
    if (toffolis == 0) continue;
    sizes.push_back({look_up.length, look_up.width, std::int64_t{1} << look_up.low_bits,
                     look_up.max_qubits, toffolis});
  }
}

GateCount gate_count(const compiling::Cost& cost, std::vector<CircuitPart> parts) {
  return {cost.toffolis, cost.qubits, cost.cliffords, std::move(parts)};
}

[[noreturn]] void ask_for_bits(const System& system, Status status) {
  std::string_view cause = "the system could not be measured";
  if (status == Status::singular) {
    cause = is_square(system) ? "the matrix is singular" : "the matrix is not square";
  }
  throw Error(fmt::format("{}, so the accuracy that its angles need is unknown: give {}", cause,
                          spelled("bits")));
}

/// The steps that a whole turn needs, so that rounding A and b moves the solution by at most ε/10.
double steps_of_a_turn(double kappa, double x_norm, double alpha, int system_qubits,
                       double epsilon) {
  const double sensitivity = kappa * (2 * alpha + (system_qubits + 1) / x_norm);
  return 20 * std::numbers::pi * sensitivity / epsilon;
}

/// The relative change of A's entries that the angles' accuracy leaves room for. An entry may be
/// off by 2πα/steps, of which its angles take at most 1/√2. No α is under `sum_norm`.
double spare_accuracy(const Measurement& measured, const CircuitOptions& options) {
  if (options.bits) return std::ldexp(1.0, -*options.bits);
  if (measured.status != Status::ok) return 0;
  return 0.9 / steps_of_a_turn(measured.kappa.value(), measured.x_norm.value(),
                               measured.sum_norm.value_or(1), compiling::most_system_qubits,
                               options.epsilon);
}

}  // namespace

void check_circuit_options(const CircuitOptions& options) {
  checked_epsilon(options.epsilon);
  // Three bits give the angle of a Hadamard gate. No ε and κ that we take need over 200.
  if (options.bits && (*options.bits < 3 || *options.bits > 200)) {
    throw Error(
        fmt::format("{} must be between 3 and 200, not {}", spelled("bits"), *options.bits));
  }
  if (options.max_qubits < 0) {
    throw Error(fmt::format("{} must not be negative", spelled("max-qubits")));
  }
}

int bits_for_accuracy(double kappa, double x_norm, double alpha, int system_qubits,
                      double epsilon) {
  return static_cast<int>(
      std::ceil(std::log2(steps_of_a_turn(kappa, x_norm, alpha, system_qubits, epsilon))));
}

double look_up_toffolis(double length, double width, double max_qubits) {
  double load = std::ceil(length);
  double erase = load;
  for (int bits = 1; std::ldexp(1.0, bits) <= std::min(max_qubits, 2 * length); ++bits) {
    const double k = std::ldexp(1.0, bits);
    if (width * k <= max_qubits) load = std::min(load, std::ceil(length / k) + width * (k - 1));
    erase = std::min(erase, std::ceil(length / k) + k);
  }
  return load + erase;
}

Compilation compile(const System& system, const Measurement& measurement,
                    const CircuitOptions& options, const compiling::Forced& forced) try {
  using namespace compiling;
  check_circuit_options(options);
  const measuring::Step step("compiling the circuits");
  const Entries entries = entries_of(system, spare_accuracy(measurement, options));
  const Eigen::VectorXcd rhs = scaled_rhs(system);
  const bool is_measured = measurement.status == Status::ok;
  if (!is_measured && !options.bits) ask_for_bits(system, measurement.status);
  const int exponent = entries.exponent;
  const double norm =
      measurement.norm ? std::ldexp(*measurement.norm, -exponent) : norm_of(entries);
  if (!std::isfinite(std::ldexp(norm, exponent))) {
    throw Error("the norm of the matrix is over 1.8e308, which a double cannot hold");
  }

  // The weights fix α before any angle of an entry is rounded, so each trial has its own bits.
  const auto needed_bits = [&](double alpha, int system_qubits) {
    return bits_for_accuracy(measurement.kappa.value(), measurement.x_norm.value(), alpha / norm,
                             system_qubits, options.epsilon);
  };
  const auto bits = [&](double alpha, int system_qubits) {
    return options.bits ? *options.bits : needed_bits(alpha, system_qubits);
  };
  // No circuit can use more, and sums of qubits stay far from overflow.
  const std::int64_t max_qubits = std::min(options.max_qubits, std::int64_t{1} << 40);
  const SearchTask task{entries, rhs, bits, max_qubits, forced};
  Encoding call = cheapest_encoding(task);
  RhsPreparation preparation = prepare_rhs(task, call);

  // No norm is over α, so this only keeps round-off from giving an α under 1.
  const double bounded_norm = std::min(norm, call.alpha());
  const Registers registers = call.registers();
  Compilation result{.circuit = {.alpha = call.alpha() / bounded_norm,
                                 .norm = std::ldexp(bounded_norm, exponent),
                                 .bits = call.bits(),
                                 .call = gate_count(call.cost(), call.parts()),
                                 .preparation = gate_count(
                                     preparation.cost, preparation.steps.parts(registers.system))},
                     .system_qubits = registers.system,
                     .ancilla_qubits = registers.ancilla};
  if (is_measured) result.needed_bits = needed_bits(call.alpha(), registers.system);
  for (const auto stages : {call.weights().stages(), call.stages(), call.weights().stages()}) {
    add_look_ups(stages, result.call_look_ups);
  }
  add_look_ups(preparation.steps.stages(), result.preparation_look_ups);
  result.plan = std::make_shared<const Plan>(Plan{std::move(call), std::move(preparation.steps)});
  return result;
} catch (const std::bad_alloc&) {
  throw Error("not enough memory to compile the circuits");
}

Compilation compile(const System& system, const Measurement& measurement,
                    const CircuitOptions& options) {
  return compile(system, measurement, options, {});
}

Circuit circuit(const System& system, const CircuitOptions& options) {
  check_circuit_options(options);
  const Measurement measurement =
      is_square(system) ? measure(system) : Measurement{.status = Status::singular};
  return compile(system, measurement, options).circuit;
}

}  // namespace qlsbench
