#include "study/study_run.hpp"

#include <fmt/format.h>

#include "report/report.hpp"
#include "study/collection.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

StudyOutcome report(const StudyRun& run, const std::vector<StudyDataset>& datasets, Batch batch) {
  Inputs inputs;
  for (const StudyDataset& dataset : datasets) inputs.paths.push_back(run.folder_of(dataset));
  run.reporter.begin("report");
  const std::filesystem::path costs = run.folder / "costs.csv";
  const ReportOutcome outcome =
      write_report(inputs, run.study.request, run.folder / "report", run.reporter, costs);
  batch.failed += outcome.batch.failed;
  return {batch,
          fmt::format("{}\nCosts:  {}\nReport: {}\n", outcome.answer, printable(costs.string()),
                      printable((run.folder / "report" / "index.html").string()))};
}

}  // namespace

StudyOutcome preview_study(const StudyRun& run, const std::optional<Shard>& shard) {
  StudyOutcome outcome;
  for (const StudyDataset& dataset : run.study.datasets) {
    const auto line = preview(run, dataset, shard);
    ++(line ? outcome.datasets.succeeded : outcome.datasets.failed);
    if (line) outcome.answer += *line + '\n';
  }
  return outcome;
}

StudyOutcome run_study(const StudyRun& run, std::optional<std::int64_t> shards_to_merge) {
  // A mistake in the last dataset's settings is seen before the first has taken an hour.
  std::vector<StudyDataset> accepted = run.study.datasets;
  Batch batch{.failed = std::erase_if(accepted, [&](auto& data) { return !preview(run, data); })};
  if (accepted.empty()) return {batch};
  claim_folder(run);

  StudyRun confirming = run;
  // What was just merged is only compared with the settings.
  if (shards_to_merge) confirming.force = false;
  std::vector<StudyDataset> finished;
  for (const StudyDataset& dataset : accepted) {
    try {
      if (shards_to_merge) join_shards(run, dataset, *shards_to_merge);
      if (generate(confirming, dataset, batch)) finished.push_back(dataset);
    } catch (const Error& error) {
      run.reporter.error(dataset.name + ": " + error.what());
      ++batch.failed;
    }
  }
  if (finished.empty()) return {batch};
  make_collections(run, finished, batch);
  StudyOutcome outcome = report(run, finished, batch);
  const std::size_t planned = run.study.datasets.size() + run.study.collections.size();
  if (finished.size() < planned) {
    run.reporter.error(
        fmt::format("the costs and the report cover only {} of {} datasets; see above",
                    finished.size(), planned));
  }
  return outcome;
}

}  // namespace qlsbench
