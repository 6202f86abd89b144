#include "assess/assessment_text.hpp"
#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "cli/file_flags.hpp"
#include "report/assessment_report.hpp"
#include "terminal/messages.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

ExitStatus run_assess(const Arguments& arguments) {
  const std::string format = arguments.text("--format").value_or("table");
  if (format != "table" && format != "json")
    throw Error(unknown_word("format", format, {"table", "json"}));
  const AssessRequest request = {.input = chosen_inputs(arguments, "INPUT"),
                                 .id = arguments.text("--id"),
                                 .epsilon = real_flag(arguments, "--epsilon").value_or(1e-8),
                                 .encodings = chosen_encodings(arguments)};
  const Assessment assessment = assess(request);
  print_result(format == "json" ? assessment_json(assessment) : assessment_text(assessment));
  if (const auto& folder = request.input.output) {
    write_assessment(assessment, *folder, print_warning);
    print_note("the page is " + (*folder / "index.html").string());
  }
  return ExitStatus::done;
}

}  // namespace

Command assess_command() {
  return {
      .name = "assess",
      .summary = "Give the cheapest count for one system, beside what a classical solve takes.",
      .details =
          "Tries every solver on the best block encoding that the paper's two oracles allow, with "
          "the rows as given and scaled.",
      .example = "qlsbench assess A.mtx --rhs b.mtx -o page",
      .flags = with_matrix_flags(
          {{"INPUT", "",
            "A matrix file in any usual format, FILE:NAME for one array in it, or a dataset", true},
           {"--id", "ID", "The dataset's row"},
           {"--epsilon", "E", epsilon_flag().help},
           {"--encoding", "ALPHA",
            "Also count on your own block encoding, with its alpha over the norm of A"},
           {"--format", "table|json", "How to print it (default: table)"},
           {"--output", "DIR", "Also write DIR/index.html"}}),
      .run = run_assess};
}

}  // namespace qlsbench
