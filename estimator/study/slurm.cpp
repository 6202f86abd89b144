#include "study/slurm.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "dataset/dataset_folder.hpp"
#include "os/durable.hpp"
#include "os/output_file.hpp"
#include "os/process.hpp"
#include "qlsbench/error.hpp"
#include "study/slurm_commands.hpp"
#include "study/study_run.hpp"
#include "text/line_reader.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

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
  // Slurm sets the first only if --cpus-per-task was given, and so not under --exclusive alone.
  if (!request.threads_given) {
    words.emplace_back(R"(--threads "${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}")");
  }
  return fmt::format("#!/bin/sh\nexec {} {}\n", fmt::join(words, " "), last_flags);
}

void require_earlier_jobs_over(const fs::path& record, const Warn& note) {
  if (!fs::exists(record)) return;
  std::vector<slurm::Job> jobs;
  LineReader lines(record);
  while (const auto line = lines.next()) {
    if (const auto job = slurm::Job::parse(*line)) jobs.push_back(*job);
  }
  const auto active = slurm::still_active(jobs, note);
  if (active.empty()) return;
  throw Error("this run's jobs are still queued or running; wait, or: " +
              slurm::cancel_command(active));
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

/// The jobs of one call, which are recorded in `folder` as Slurm accepts them.
class Submission {
 public:
  Submission(const StudyRun& run, const SlurmRequest& request, fs::path folder)
      : run_(run), request_(request), folder_(std::move(folder)) {}

  void add_shards(const std::vector<std::int64_t>& indices, bool held) {
    std::string array = "--array=" + array_indices(indices);
    if (request_.at_once) array += fmt::format("%{}", *request_.at_once);
    try {
      add("shard", "shard-%A-%a.log",
          fmt::format(R"(--shard "$SLURM_ARRAY_TASK_ID/{}")", request_.shards),
          held ? Words{array, "--hold"} : Words{array});
    } catch (const Error& error) {
      if (std::string_view(error.what()).find("job array") == std::string_view::npos) throw;
      const auto limit = slurm::max_array_size();
      throw Error(
          fmt::format("{}\nAn array job may not have {} shards here: {}. Give --slurm fewer.",
                      error.what(), request_.shards,
                      limit && *limit <= indices.back()
                          ? fmt::format("the cluster's MaxArraySize is {}", *limit)
                          : "see the cluster's MaxArraySize and max_array_tasks"));
    }
  }

  void add_report() {
    Words options;
    if (!jobs_.empty()) {
      // After any end, not only success: then the log names the shards that are missing, and no
      // job waits for ever. Of several clusters, only the array's knows that id.
      options.push_back("--dependency=afterany:" + jobs_[0].id);
      if (!jobs_[0].cluster.empty()) options.push_back("--clusters=" + jobs_[0].cluster);
    }
    add("report", "report-%j.log", fmt::format("--merge {}", request_.shards), options);
  }

  /// Cancels them, the dependent one first, so that it does not start.
  void withdraw() const {
    for (auto job = jobs_.rbegin(); job != jobs_.rend(); ++job) {
      Batch().attempt(run_.reporter, [&] { slurm::cancel(*job, run_.reporter.note); });
    }
  }

  [[nodiscard]] const std::vector<slurm::Job>& jobs() const { return jobs_; }
  /// A phrase for each job that sbatch waited for and that failed.
  [[nodiscard]] const Words& failures() const { return failures_; }

 private:
  /// The site's options may replace our name and log, but not `decisive`.
  void add(const std::string& name, const std::string& log, const std::string& last_flags,
           const Words& decisive) {
    const fs::path script = folder_ / (name + ".sh");
    write_file(script, job_script(run_, request_, last_flags));
    Words arguments = {"--job-name=qlsbench-" + name, "--chdir=" + folder_.string(),
                       "--output=" + without_patterns(folder_) + '/' + log};
    const Words& options = request_.sbatch_options;
    arguments.insert(arguments.end(), options.begin(), options.end());
    arguments.insert(arguments.end(), decisive.begin(), decisive.end());
    arguments.push_back(script);
    const slurm::Submitted submitted = slurm::submit(arguments, run_.reporter.note);
    jobs_.push_back(submitted.job);
    if (submitted.exit_status != 0) {
      failures_.push_back(fmt::format("the {} job {} ended with exit status {}", name,
                                      submitted.job.id, submitted.exit_status));
    }
    std::string record;
    for (const slurm::Job& job : jobs_) record += job.text() + '\n';
    write_file_durably(folder_ / "jobs", record);
  }

  const StudyRun& run_;
  const SlurmRequest& request_;
  fs::path folder_;
  std::vector<slurm::Job> jobs_;
  Words failures_;
};

/// The old results go here and once, since a job that Slurm requeues must resume. They go only when
/// both jobs are accepted, and the shards are held until then.
void submit_in_place_of_results(Submission& submission, const StudyRun& run,
                                const SlurmRequest& request,
                                const std::vector<std::int64_t>& indices) {
  if (slurm::waits(request.sbatch_options)) {
    throw Error(
        "--force holds the jobs until the old results are removed, so sbatch's --wait would never "
        "return; leave it out, or choose an empty folder");
  }
  slurm::require_program("scontrol");
  slurm::require_program("scancel");
  try {
    submission.add_shards(indices, true);
    submission.add_report();
    discard_results(run);
  } catch (...) {
    submission.withdraw();
    throw;
  }
  if (slurm::has_switch(request.sbatch_options, slurm::hold)) return;
  const slurm::Job& array = submission.jobs().front();
  try {
    slurm::release(array, run.reporter.note);
  } catch (const Error& error) {
    throw Error(fmt::format("{}\nThe jobs are submitted, but held until: scontrol release {}",
                            error.what(), array.id));
  }
}

}  // namespace

std::string submit_to_slurm(const StudyRun& run, const SlurmRequest& request) {
  slurm::require_program("sbatch");
  claim_folder(run);
  const fs::path folder = fs::absolute(run.folder / "slurm");
  const FolderLock lock(folder);
  require_earlier_jobs_over(folder / "jobs", run.reporter.note);
  const std::vector<std::int64_t> indices = unfinished_shards(run, request.shards);

  Submission submission(run, request, folder);
  if (run.force && has_results(run)) {
    submit_in_place_of_results(submission, run, request, indices);
  } else {
    if (!indices.empty()) submission.add_shards(indices, false);
    submission.add_report();
  }
  const std::string logs = printable((run.folder / "slurm").string());
  if (!submission.failures().empty()) {
    throw Error(fmt::format(
        "{}; the logs in {} say why. The same command submits only the unfinished shards.",
        fmt::join(submission.failures(), ", and "), logs));
  }
  const std::string shards =
      indices.empty() ? ""
                      : fmt::format("job {}: shards {} of {}\n", submission.jobs().front().id,
                                    array_indices(indices), request.shards);
  return fmt::format("{}job {}: merge and report\nLogs: {}\n", shards, submission.jobs().back().id,
                     logs);
}

}  // namespace qlsbench
