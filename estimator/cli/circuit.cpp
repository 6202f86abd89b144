#include "assess/circuit_answer.hpp"
#include "cli/commands.hpp"
#include "report/report_folder.hpp"

namespace qlsbench {
namespace {

ExitStatus run_circuit(const Arguments& arguments) {
  const CircuitAnswer answer = compile_input(inputs_of(arguments), terminal_reporter("circuit"));
  print_result(arguments.text("--format") == "json" ? circuit_json(answer) : circuit_text(answer));
  if (const auto folder = arguments.path("--output")) {
    replace_report(*folder, circuit_files(answer), "circuit");
    print_note("the circuits are in " + folder->string());
  }
  return answer.check && !answer.check->passed ? ExitStatus::partly_failed : ExitStatus::done;
}

}  // namespace

Command circuit_command() {
  return {
      .name = "circuit",
      .summary = "Compile one system to circuits, and count Toffoli gates, qubits and seconds.",
      .details =
          "Compiles a block encoding of A and a preparation of b, and gives each solver's total. "
          "A matrix that is singular or not square needs --bits or --pseudo-inverse.",
      .example = "qlsbench circuit A.mtx --rhs b.mtx --check -o circuits",
      .options = joined(
          {one_system_options(),
           {{"--output", "DIR", "Also write A.qasm, b.qasm, basis.txt and circuit.json there"}},
           shared({"--bits", "--max-qubits", "--toffoli-time", "--check"}),
           system_options()}),
      .run = run_circuit};
}

}  // namespace qlsbench
