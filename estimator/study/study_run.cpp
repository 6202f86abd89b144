#include "study/study_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "dataset/dataset_folder.hpp"
#include "dataset/instance_files.hpp"
#include "os/output_file.hpp"
#include "os/process.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view marker_file = ".qlsbench-run";
/// The exit status of a generator that could do nothing.
constexpr int generator_failed = 2;

ProcessResult call_generator(const StudyRun& run, const StudyDataset& dataset,
                             const std::optional<Shard>& shard, bool dry_run) {
  std::vector<std::string> flags = dataset.settings_flags;
  flags.insert(flags.end(), run.generator_flags.begin(), run.generator_flags.end());
  flags.push_back("--output=" + run.folder_of(dataset, shard).string());
  if (shard) flags.push_back("--shard=" + to_string(*shard));
  if (run.force) flags.emplace_back("--force");
  if (dry_run) flags.emplace_back("--dry-run");
  ProcessResult result = {.status = generator_failed, .output = {}, .errors = {}};
  Batch().attempt(run.reporter, [&] {
    result = run_process(find_generator(dataset.family, dataset.family_place), flags,
                         {.capture_output = true, .capture_errors = dry_run});
  });
  if (result.status > generator_failed) {
    run.reporter.error(
        fmt::format("qlsbench-{} was stopped (status {}); the same command resumes{}",
                    dataset.family, result.status, run.force ? " without --force" : ""));
  }
  return result;
}

}  // namespace

fs::path StudyRun::folder_of(const StudyDataset& dataset, const std::optional<Shard>& shard) const {
  if (!shard) return folder / dataset.name;
  return folder / "shards" / dataset.name / fmt::format("{}-of-{}", shard->index, shard->count);
}

bool is_complete(const fs::path& folder) {
  return fs::exists(folder / manifest_file) && !manifest_is_lost(folder) &&
         !fs::exists(replacement_folder(folder) / manifest_file) && read_manifest(folder).complete;
}

void claim_folder(const StudyRun& run) {
  if (fs::exists(run.folder) && !fs::is_directory(run.folder)) {
    throw Error(run.folder.string() + ": is a file, not a folder");
  }
  if (fs::exists(run.folder / marker_file)) return;
  fs::create_directories(run.folder);
  for (const auto& entry : fs::directory_iterator(run.folder)) {
    const std::string name = entry.path().filename();
    const bool is_dataset = std::any_of(run.study.datasets.begin(), run.study.datasets.end(),
                                        [&](const auto& dataset) { return dataset.name == name; });
    // Another shard of this run may have marked the folder since we looked.
    if (is_dataset || fs::exists(run.folder / marker_file)) continue;
    if (name == "costs.csv") {
      throw Error(entry.path().string() +
                  ": was not written by 'qlsbench run', so even --force keeps it; move it away");
    }
    if (!run.force) {
      throw Error(fmt::format(
          "{}: holds other data ({}). Choose an empty folder, or write beside it with --force.",
          run.folder.string(), in_quotes(name)));
    }
  }
  if (!std::ofstream(run.folder / marker_file)) fail_with_errno(run.folder, "write");
}

std::optional<std::string> preview(const StudyRun& run, const StudyDataset& dataset,
                                   const std::optional<Shard>& shard) {
  const ProcessResult result = call_generator(run, dataset, shard, true);
  if (!result.errors.empty()) run.reporter.note(std::string(trim(result.errors)));
  if (result.status != 0) return {};
  return fmt::format("{}: {}", dataset.name, trim(result.output));
}

bool generate(const StudyRun& run, const StudyDataset& dataset, Batch& batch,
              const std::optional<Shard>& shard) {
  const ProcessResult result = call_generator(run, dataset, shard, false);
  if (!result.output.empty()) run.reporter.note(std::string(trim(result.output)));
  batch.succeeded += result.status < generator_failed ? 1 : 0;
  batch.failed += result.status != 0 ? 1 : 0;
  return result.status < generator_failed;
}

}  // namespace qlsbench
