#include <fmt/compile.h>
#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "circuit/compile.hpp"
#include "circuit/plan.hpp"
#include "measure/progress.hpp"
#include "os/output_file.hpp"
#include "qlsbench/error.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace compiling {
namespace {

/// Writes flat OpenQASM 2.
class QasmWriter : public GateSink {
 public:
  QasmWriter(OutputFile& file, const Registers& registers, int work, std::string_view summary)
      : GateSink(registers.first_work()), file_(file), system_(registers.system) {
    file.write(
        fmt::format("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n// Written by qlsbench. {}\n"
                    "qreg system[{}];\nqreg ancilla[{}];\nqreg work[{}];\n",
                    summary, registers.system, registers.ancilla, std::max(work, 1)));
  }

  void open(const CircuitPart& part) override {
    file_.write(fmt::format("// {}: {} Toffolis\n", part.name, part.toffolis));
  }

  void add(const Gate& gate) override {
    constexpr std::array<std::string_view, 5> names{"x", "z", "h", "ry", "u1"};
    line_.assign((gate.control != no_qubit) + (gate.second_control != no_qubit), 'c');
    line_ += names[static_cast<int>(gate.kind)];
    if (gate.kind == GateKind::ry || gate.kind == GateKind::u1) {
      // All the digits of a double, without an exponent.
      const int decimals = 17 - static_cast<int>(std::log10(std::abs(gate.angle)));
      fmt::format_to(std::back_inserter(line_), "({:.{}f})", gate.angle, decimals);
    }
    for (char before = ' '; const Qubit qubit : {gate.control, gate.second_control, gate.target}) {
      if (qubit == no_qubit) continue;
      line_ += std::exchange(before, ',');
      append_name(qubit);
    }
    line_ += ";\n";
    file_.write(line_);
  }

 private:
  void append_name(Qubit qubit) {
    std::pair<std::string_view, Qubit> place("system", 0);
    if (qubit >= system_) place = {"ancilla", system_};
    if (qubit >= first_work()) place = {"work", first_work()};
    fmt::format_to(std::back_inserter(line_), FMT_COMPILE("{}[{}]"), place.first,
                   qubit - place.second);
  }

  OutputFile& file_;
  int system_;
  std::string line_;
};

}  // namespace
}  // namespace compiling

void write_circuit_files(const Compilation& compilation, const std::filesystem::path& folder,
                         std::int64_t max_gates) {
  using namespace compiling;
  const measuring::Step step("writing the circuits");
  const Plan& plan = *compilation.plan;
  GateCounter call(plan);
  GateCounter rhs(plan);
  plan.call.gates(call);
  plan.rhs_gates(rhs);
  if (const std::int64_t gates = call.gates() + rhs.gates(); gates > max_gates) {
    constexpr double bytes_of_gate = 25;
    throw Error(fmt::format(
        "the circuits have {} gates (about {}), and at most {} are written", format_count(gates),
        format_bytes(bytes_of_gate * static_cast<double>(gates)), format_count(max_gates)));
  }

  const Registers& registers = plan.call.registers();
  const Circuit& counts = compilation.circuit;
  OutputFile call_file(folder / circuit_file_names[0]);
  QasmWriter call_writer(call_file, registers, call.most_on_loan(),
                         fmt::format("With ancilla at 0 before and after, this is A / ({} * {}).",
                                     format_real(counts.alpha), format_real(counts.norm)));
  plan.call.gates(call_writer);

  OutputFile rhs_file(folder / circuit_file_names[1]);
  QasmWriter rhs_writer(rhs_file, registers, rhs.most_on_loan(), "This turns 0 into b / |b|.");
  plan.rhs_gates(rhs_writer);

  OutputFile basis_file(folder / circuit_file_names[2]);
  for (const std::uint32_t state : plan.call.layout().basis) {
    basis_file.write(fmt::format("{}\n", state));
  }
  for (OutputFile* const file : {&call_file, &rhs_file, &basis_file}) file->commit();
}

}  // namespace qlsbench
