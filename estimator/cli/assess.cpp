#include "cli/commands.hpp"
#include "report/report.hpp"

namespace qlsbench {
namespace {

ExitStatus run_assess(const Arguments& arguments) {
  const Assessment assessment = assess(inputs_of(arguments), print_note);
  const bool json = arguments.text("--format") == "json";
  print_result(json ? assessment_json(assessment) : assessment_text(assessment));
  if (const auto folder = arguments.path("--output")) {
    replace_report(*folder, assessment_files(assessment, print_warning));
    print_note("the page is " + (*folder / "index.html").string());
  }
  return ExitStatus::done;
}

}  // namespace

Command assess_command() {
  return {
      .name = "assess",
      .summary = "Find the cheapest solver for one system, and compare it with a classical solve.",
      .details =
          "Counts every solver's queries under the block encoding sparse, with the rows as "
          "given and scaled, and its Toffoli gates on compiled circuits.",
      .example = "qlsbench assess A.mtx --rhs b.mtx -o page",
      .options =
          joined({one_system_options(),
                  {{"--encoding", "ALPHA",
                    "Also count on your own block encoding, with its alpha over the norm of A"},
                   {"--output", "DIR", "Also write DIR/index.html"}},
                  shared({"--max-qubits", "--toffoli-time"}),
                  system_options()}),
      .run = run_assess};
}

}  // namespace qlsbench
