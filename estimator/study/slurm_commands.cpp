#include "study/slurm_commands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "os/process.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::slurm {
namespace {

using Words = std::vector<std::string>;

std::filesystem::path program(const std::string& name) {
  const auto found = find_program(name);
  if (!found) throw Error(name + " is not on PATH; --slurm needs a machine that submits to Slurm");
  return *found;
}

ProcessResult run_command(const std::string& name, const Words& arguments) {
  ProcessOptions options{.capture_output = true, .capture_errors = true};
  // These narrow or redirect what the other programs see of the jobs that sbatch made.
  if (name != "sbatch") {
    options.hidden_variables = {"SQUEUE_", "SCANCEL_", "SCONTROL_", "SLURM_CLUSTERS="};
  }
  return run_process(program(name), arguments, options);
}

[[noreturn]] void fail_command(const std::string& name, const ProcessResult& result) {
  const std::string_view said = trim(trim(result.errors).empty() ? result.output : result.errors);
  if (said.empty()) throw Error(fmt::format("{} failed with exit status {}", name, result.status));
  throw Error(fmt::format("{} failed: {}", name, said));
}

std::string call(const std::string& name, const Words& arguments, const Warn& note) {
  const ProcessResult result = run_command(name, arguments);
  if (result.status != 0) fail_command(name, result);
  if (!result.errors.empty()) note(std::string(trim(result.errors)));
  return std::string(trim(result.output));
}

Words on_cluster(const std::string& cluster, Words arguments) {
  if (!cluster.empty()) arguments.insert(arguments.begin(), "--clusters=" + cluster);
  return arguments;
}

/// Takes it out of "--quiet", "--qui", "-Q" or "-HQt5". Nothing may be left.
std::string without(std::string option, const Switch& unwanted) {
  if (option.size() >= unwanted.shortest && unwanted.name.starts_with(option)) return {};
  if (!option.starts_with('-')) return option;
  // The first letter of another kind takes the rest as its value.
  const std::size_t end = std::min(option.find_first_not_of("HOQsvW", 1), option.size());
  const auto letters_end = option.begin() + static_cast<std::ptrdiff_t>(end);
  option.erase(std::remove(option.begin(), letters_end, unwanted.letter), letters_end);
  return option == "-" ? "" : option;
}

}  // namespace

std::optional<Job> Job::parse(std::string_view text) {
  const Words parts = split(text, ';');
  if (!parse_integer(parts[0])) return {};
  return Job{parts[0], parts.size() > 1 ? parts[1] : ""};
}

std::string Job::text() const {
  return cluster.empty() ? id : id + ';' + cluster;
}

bool has_switch(const Words& options, const Switch& wanted) {
  return std::any_of(options.begin(), options.end(),
                     [&](const std::string& option) { return without(option, wanted) != option; });
}

void require_program(const std::string& name) {
  program(name);
}

bool waits(const Words& options) {
  return has_switch(options, wait) || std::getenv("SBATCH_WAIT") != nullptr;
}

Submitted submit(const Words& arguments, const Warn& note) {
  Words words = {"--parsable"};
  for (const std::string& argument : arguments) {
    const std::string rest = without(argument, quiet);
    if (!rest.empty() || argument.empty()) words.push_back(rest);
  }
  const ProcessResult result = run_command("sbatch", words);
  const std::string answer(trim(result.output));
  // A site's wrapper may print lines of its own.
  const Words lines = split(answer, '\n');
  std::optional<Job> job;
  for (auto line = lines.rbegin(); line != lines.rend() && !job; ++line) job = Job::parse(*line);
  // When sbatch has waited, its exit status is the job's.
  if (result.status != 0 && !(job && waits(arguments))) fail_command("sbatch", result);
  if (!result.errors.empty()) note(std::string(trim(result.errors)));
  if (!job) throw Error("sbatch gave no job id, but " + in_quotes(answer));
  return {*job, result.status};
}

std::vector<Job> still_active(const std::vector<Job>& jobs, const Warn& note) {
  std::map<std::string, Words> queues;
  std::vector<Job> active;
  for (const Job& job : jobs) {
    const auto [place, is_new] = queues.try_emplace(job.cluster);
    Words& queue = place->second;
    // Of all users, as a colleague may share the folder.
    const Words arguments = on_cluster(job.cluster, {"--noheader", "--all", "--format=%F"});
    if (is_new) queue = split(call("squeue", arguments, note), '\n');
    if (std::find(queue.begin(), queue.end(), job.id) != queue.end()) active.push_back(job);
  }
  return active;
}

void release(const Job& job, const Warn& note) {
  call("scontrol", on_cluster(job.cluster, {"release", job.id}), note);
}

void cancel(const Job& job, const Warn& note) {
  call("scancel", on_cluster(job.cluster, {job.id}), note);
}

std::string cancel_command(const std::vector<Job>& jobs) {
  std::string command = "scancel";
  if (!jobs.front().cluster.empty()) command += " --clusters=" + printable(jobs.front().cluster);
  for (const Job& job : jobs) command += ' ' + job.id;
  return command;
}

std::optional<std::int64_t> max_array_size() try {
  for (const std::string& line :
       split(call("scontrol", {"show", "config"}, ignore_warning), '\n')) {
    const Words sides = split(line, '=');
    if (sides.front() == "MaxArraySize") return parse_integer(sides.back());
  }
  return {};
} catch (const Error&) {
  return {};
}

}  // namespace qlsbench::slurm
