#include "dataset/dataset_writer.hpp"

#include "cli/commands.hpp"

namespace qlsbench {
namespace {

ExitStatus run_merge(const Arguments& arguments) {
  const auto shards = arguments.all("SHARD");
  const std::filesystem::path folder = *arguments.path("--output");
  const Manifest merged =
      merge_shards({shards.begin(), shards.end()}, folder, arguments.has("--force"));
  print_result(describe_contents(folder, merged) + '\n');
  return merged.failed_inputs > 0 ? ExitStatus::partly_failed : ExitStatus::done;
}

}  // namespace

Command merge_command() {
  return {.name = "merge",
          .summary = "Join the shards of a dataset.",
          .details =
              "The result has the bytes of an unsharded run. A shard that is missing, "
              "repeated, unfinished or of another dataset is named.",
          .example = "qlsbench merge shard-0 shard-1 -o random",
          .options = {{"SHARD", "", "The folders of all the shards, in any order.", true, true},
                      {"--output", "DIR", "The dataset's folder.", true},
                      *find_option("--force")},
          .run = run_merge};
}

}  // namespace qlsbench
