#include "cli/commands.hpp"
#include "report/report.hpp"

namespace qlsbench {
namespace {

ExitStatus run_assess(const Arguments& arguments) {
  const Assessment assessment = assess(inputs_of(arguments));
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
      .summary = "Give the cheapest count for one system, beside what a classical solve takes.",
      .details =
          "Tries every solver on the best block encoding that the paper's two oracles allow, with "
          "the rows as given and scaled.",
      .example = "qlsbench assess A.mtx --rhs b.mtx -o page",
      .options = joined(
          {{{"INPUT", "",
             "A matrix file in any usual format, FILE:NAME for one array in it, or a dataset",
             true},
            {"--id", "ID", "The dataset's row"},
            {"--epsilon", "E", find_option("--epsilon")->help, false, false, Option::Type::real},
            {"--encoding", "ALPHA",
             "Also count on your own block encoding, with its alpha over the norm of A"},
            {"--format", "table|json", "How to print it (default: table)", false, false,
             Option::Type::choice},
            {"--output", "DIR", "Also write DIR/index.html"}},
           system_options()}),
      .run = run_assess};
}

}  // namespace qlsbench
