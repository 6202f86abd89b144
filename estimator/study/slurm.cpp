#include "study/slurm.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "dataset/dataset_folder.hpp"
#include "os/output_file.hpp"
#include "os/process.hpp"
#include "qlsbench/error.hpp"
#include "study/shards.hpp"
#include "text/line_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

fs::path slurm_program(const std::string& name) {
  const auto program = find_program(name);
  if (!program)
    throw Error(name + " is not on PATH; --slurm needs a machine that submits to Slurm");
  return *program;
}

std::string call_slurm(const std::string& name, const Words& arguments, const Warn& note) {
  const ProcessResult result =
      run_process(slurm_program(name), arguments, {.capture_output = true, .capture_errors = true});
  if (result.status != 0) throw Error(fmt::format("{} failed: {}", name, trim(result.errors)));
  if (!result.errors.empty()) note(std::string(trim(result.errors)));
  return std::string(trim(result.output));
}

std::string shell_word(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + '\'';
}

/// `last_flags` is shell code of our own; everything from the user is quoted.
std::string job_script(const StudyRun& run, const SlurmRequest& request,
                       const std::string& last_flags) {
  Words words = {own_program(), "run", fs::absolute(run.study.file), "--output",
                 fs::absolute(run.folder)};
  words.insert(words.end(), request.run_flags.begin(), request.run_flags.end());
  std::transform(words.begin(), words.end(), words.begin(), shell_word);
  if (!request.threads_given) words.emplace_back(R"(--threads "${SLURM_CPUS_PER_TASK:-1}")");
  return fmt::format("#!/bin/sh\nexec {} {}\n", fmt::join(words, " "), last_flags);
}

void require_earlier_jobs_over(const fs::path& record, const Warn& note) {
  if (!fs::exists(record)) return;
  const Words queued =
      split(call_slurm("squeue", {"--noheader", "--all", "--me", "--format=%F"}, note), '\n');
  Words active;
  LineReader lines(record);
  while (const auto job = lines.next()) {
    if (std::count(queued.begin(), queued.end(), *job) > 0) active.emplace_back(*job);
  }
  if (active.empty()) return;
  throw Error(fmt::format("this run's jobs are still queued or running; wait, or: scancel {}",
                          fmt::join(active, " ")));
}

/// Also has each generator confirm its settings, before a queue is waited in for nothing.
std::vector<std::int64_t> unfinished_shards(const StudyRun& run, std::int64_t count) {
  std::vector<bool> unfinished(count);
  for (const StudyDataset& dataset : run.study.datasets) {
    bool accepted = preview(run, dataset).has_value();
    bool shard_confirmed = run.force;
    const bool whole = is_complete(run.folder_of(dataset)) && !run.force;
    for (std::int64_t index = 0; index < count && !whole; ++index) {
      const Shard shard{index, count};
      const fs::path folder = run.folder_of(dataset, shard);
      if (!shard_confirmed && fs::exists(folder / manifest_file)) {
        accepted = accepted && preview(run, dataset, shard);
        shard_confirmed = true;
      }
      if (run.force || !is_complete(folder)) unfinished[index] = true;
    }
    if (!accepted) throw Error("nothing was submitted");
  }
  std::vector<std::int64_t> indices;
  for (std::int64_t index = 0; index < count; ++index) {
    if (unfinished[index]) indices.push_back(index);
  }
  return indices;
}

/// "0-2,5".
std::string array_indices(const std::vector<std::int64_t>& indices) {
  Words runs;
  for (std::size_t first = 0, last = 0; first < indices.size(); first = ++last) {
    while (last + 1 < indices.size() && indices[last + 1] == indices[last] + 1) ++last;
    runs.push_back(last == first ? std::to_string(indices[first])
                                 : fmt::format("{}-{}", indices[first], indices[last]));
  }
  return fmt::format("{}", fmt::join(runs, ","));
}

/// Slurm expands % anywhere in a log's path, and after a backslash expands nothing.
std::string without_patterns(const fs::path& folder) {
  std::string escaped;
  for (const char c : folder.string()) {
    if (c == '\\') throw Error(folder.string() + ": Slurm cannot log to a path with a backslash");
    escaped.append(c == '%' ? 2 : 1, c);
  }
  return escaped;
}

/// Returns the job's id. The site's options may replace our name and log, but not `decisive`.
std::string submit(const fs::path& script, const std::string& log, const SlurmRequest& request,
                   const Words& decisive, const Warn& note) {
  Words arguments = {"--job-name=qlsbench-" + script.stem().string(),
                     "--chdir=" + script.parent_path().string(),
                     "--output=" + without_patterns(script.parent_path()) + '/' + log};
  arguments.insert(arguments.end(), request.sbatch_options.begin(), request.sbatch_options.end());
  arguments.insert(arguments.end(), decisive.begin(), decisive.end());
  arguments.insert(arguments.end(), {"--parsable", script});
  const std::string answer = call_slurm("sbatch", arguments, note);
  std::string job = split(split(answer, '\n').back(), ';').front();  // "ID" or "ID;CLUSTER"
  if (!parse_integer(job)) throw Error("sbatch gave no job id, but " + in_quotes(answer));
  return job;
}

}  // namespace

std::string submit_to_slurm(const StudyRun& run, const SlurmRequest& request) {
  slurm_program("sbatch");
  claim_folder(run);
  const fs::path folder = fs::absolute(run.folder / "slurm");
  const FolderLock lock(folder);
  require_earlier_jobs_over(folder / "jobs", run.reporter.note);
  const std::vector<std::int64_t> indices = unfinished_shards(run, request.shards);
  if (run.force) {
    // Here and once: a job that Slurm requeues must resume, not start again.
    for (const StudyDataset& dataset : run.study.datasets) {
      discard_dataset(run.folder_of(dataset));
      remove_shards(run, dataset);
    }
  }

  std::string jobs;
  std::string answer;
  Words dependency;
  if (!indices.empty()) {
    write_file(folder / "shard.sh",
               job_script(run, request,
                          fmt::format(R"(--shard "$SLURM_ARRAY_TASK_ID/{}")", request.shards)));
    const std::string array = submit(folder / "shard.sh", "shard-%A-%a.log", request,
                                     {"--array=" + array_indices(indices)}, run.reporter.note);
    write_file(folder / "jobs", jobs += array + '\n');
    answer =
        fmt::format("job {}: shards {} of {}\n", array, array_indices(indices), request.shards);
    // After any end, not only success: then the log names the shards that are missing, and no job
    // waits for ever.
    dependency = {"--dependency=afterany:" + array};
  }
  write_file(folder / "report.sh",
             job_script(run, request, fmt::format("--merge {}", request.shards)));
  const std::string last =
      submit(folder / "report.sh", "report-%j.log", request, dependency, run.reporter.note);
  write_file(folder / "jobs", jobs += last + '\n');
  return answer + fmt::format("job {}: merge and report\nLogs: {}\n", last,
                              printable((run.folder / "slurm").string()));
}

}  // namespace qlsbench
