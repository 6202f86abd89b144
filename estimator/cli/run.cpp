#include <fmt/format.h>

#include "cli/commands.hpp"
#include "qlsbench/error.hpp"
#include "study/slurm.hpp"
#include "study/study_run.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

std::int64_t shard_count(std::string_view flag, std::string_view text) {
  const auto count = parse_integer(text);
  if (!count || *count < 1 || *count > max_shards) {
    throw Error(fmt::format("{}: {} is not a number of shards from 1 to {}", flag, in_quotes(text),
                            max_shards));
  }
  return *count;
}

/// From "N", or "N%M" as Slurm writes a limit on an array.
SlurmRequest slurm_shards(std::string_view text) {
  const std::size_t limit = text.find('%');
  SlurmRequest request;
  request.shards = shard_count("--slurm", text.substr(0, limit));
  if (limit != std::string_view::npos)
    request.at_once = shard_count("--slurm", text.substr(limit + 1));
  return request;
}

/// Those of the options that the user gave, spelt so that they work from any folder.
Words passed_on(const Arguments& arguments, const std::vector<Option>& options) {
  Words words;
  for (const Option& option : options) {
    for (const std::string& value : arguments.all(option.name)) {
      words.push_back(option.name);
      if (option.is_switch()) continue;
      words.push_back(option.type == Option::Type::path ? fs::absolute(value).string() : value);
    }
  }
  return words;
}

/// The options that decide a run's results. Each job under Slurm gets them all.
std::vector<Option> study_options() {
  return joined({options_of(OptionGroup::counting), options_of(OptionGroup::generating)});
}

StudyRun read_run(const Arguments& arguments) {
  Study study = read_study(arguments.path("CONFIG").value_or("demo"));
  study.request = count_request(arguments, study.request);
  const fs::path folder = arguments.path("--output").value_or("results" / study.file.stem());
  return {.study = std::move(study),
          .folder = folder,
          .generator_flags = passed_on(arguments, options_of(OptionGroup::generating)),
          .force = arguments.has("--force"),
          .reporter = terminal_reporter("run")};
}

StudyOutcome carry_out(const Arguments& arguments) {
  std::optional<SlurmRequest> slurm;
  if (const auto text = arguments.text("--slurm")) slurm = slurm_shards(*text);
  std::optional<std::int64_t> merge;
  if (const auto text = arguments.text("--merge")) merge = shard_count("--merge", *text);
  std::optional<Shard> shard;
  if (const auto text = arguments.text("--shard")) shard = parse_shard(*text);
  if ((slurm && (merge || shard)) || (merge && shard)) {
    throw Error("give only one of --slurm, --shard and --merge");
  }
  if (arguments.has("--sbatch") && !slurm) throw Error("--sbatch needs --slurm N");
  const StudyRun run = read_run(arguments);

  if (arguments.has("--dry-run")) return preview_study(run, shard);
  if (shard) return {generate_shard(run, *shard)};
  if (!slurm) return run_study(run, merge);
  slurm->sbatch_options = arguments.all("--sbatch");
  slurm->run_flags = passed_on(arguments, study_options());
  slurm->threads_given = arguments.has("--threads");
  return {{}, submit_to_slurm(run, *slurm)};
}

ExitStatus run_and_print(const Arguments& arguments) {
  const StudyOutcome outcome = carry_out(arguments);
  print_result(outcome.answer);
  return batch_status(outcome.datasets);
}

}  // namespace

Command run_command() {
  return {
      .name = "run",
      .summary = "Generate, estimate and report every dataset of a study.",
      .details =
          "Writes DIR/NAME for each dataset, DIR/costs.csv and DIR/report/index.html. The "
          "same command resumes a run that was stopped. Flags win over the file.",
      .example = "qlsbench run configs/demo.yaml -o results/demo",
      .options = joined(
          {{{"CONFIG", "",
             "The study's YAML file, or the name of an installed one: demo (the default), paper "
             "or applications."},
            {"--output", "DIR",
             "The folder for the results. Default: results/ and the study's name."},
            {"--dry-run", "", "Print each dataset's count and disk space, and write nothing."},
            {"--force", "", "Make every dataset anew. Only what qlsbench wrote is removed."},
            {"--slurm", "N[%M]",
             "Submit the unfinished ones of N shards, of which at most M run at once, and a job "
             "that merges and reports."},
            {"--sbatch", "OPTION",
             "Pass one option to sbatch, as --sbatch=--time=30. May be repeated.", false, true},
            {"--shard", "I/N", "Only generate share I of N of every dataset, counted from 0."},
            {"--merge", "N", "Join the N shards that --shard made, and report."}},
           study_options()}),
      .run = run_and_print};
}

}  // namespace qlsbench
