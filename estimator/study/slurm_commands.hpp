#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "qlsbench/error.hpp"

// Slurm's own programs. What they say on success goes to `note`, and a failure throws `Error`.
namespace qlsbench::slurm {

struct Job {
  std::string id;
  std::string cluster = {};  ///< empty for the local one

  /// From "ID" or "ID;CLUSTER", as sbatch prints it.
  static std::optional<Job> parse(std::string_view text);
  [[nodiscard]] std::string text() const;
};

/// An option of sbatch that takes no value.
struct Switch {
  std::string_view name;
  std::size_t shortest;  ///< of the abbreviations that sbatch accepts
  char letter;
};
inline constexpr Switch hold{"--hold", 4, 'H'};
inline constexpr Switch quiet{"--quiet", 4, 'Q'};
inline constexpr Switch wait{"--wait", 6, 'W'};

/// In any spelling.
bool has_switch(const std::vector<std::string>& options, const Switch& wanted);

void require_program(const std::string& name);

/// Whether sbatch, given these options, returns only when its job has ended.
bool waits(const std::vector<std::string>& options);

struct Submitted {
  Job job;
  int exit_status = 0;  ///< of a job that sbatch waited for; of an array, the highest
};

/// `--quiet` among the arguments is left out, as it would hide the job's id.
Submitted submit(const std::vector<std::string>& arguments, const Warn& note);

/// Those that are still queued or running, whatever filters the user has set.
std::vector<Job> still_active(const std::vector<Job>& jobs, const Warn& note);

void release(const Job& job, const Warn& note);
void cancel(const Job& job, const Warn& note);

/// The command line by which a user cancels these jobs, which are on one cluster.
std::string cancel_command(const std::vector<Job>& jobs);

/// The local cluster's MaxArraySize, if it tells.
std::optional<std::int64_t> max_array_size();

}  // namespace qlsbench::slurm
