#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "qlsbench/dataset.hpp"
#include "qlsbench/error.hpp"
#include "qlsbench/settings.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench {

/// Where a task puts what it makes. Implemented by the driver only.
class TaskOutput {
 public:
  /// Writes A.mtx and b.mtx into the folder. Called at once, and only if the files are wanted.
  using WriteSystem = std::function<void(const std::filesystem::path& folder)>;

  /// Adds a system, which the driver measures. `values` fill the family's columns.
  void add(const std::string& id, const System& system, std::vector<std::string> values);
  /// Adds an instance whose parameters the family knows without the driver's help.
  virtual void add(const Instance& instance, const WriteSystem& write) = 0;

  /// Adds a row to the family's `TaskTable`.
  virtual void add_task_row(const std::vector<std::string>& values) = 0;

  /// Says that rebuilding this task's instances needs `file`, of which the dataset keeps a copy.
  virtual void depends_on(const InputFile& file) = 0;

  virtual void warn(const std::string& message) = 0;
  /// Reports bad input: the run goes on, and ends with status 1.
  virtual void report_failure(const std::string& message) = 0;

  /// Under `export`, the one id that is wanted. A task may then skip all others.
  [[nodiscard]] virtual std::optional<std::string_view> wanted_id() const = 0;

 protected:
  ~TaskOutput() = default;
};

/// The unit of threads, shards and resuming. The same task must always add the same instances.
struct Task {
  std::string name;  ///< the id of its instance; the ids of several begin with this and a hyphen
  /// May run on any thread. An exception stops the run, which can be resumed.
  std::function<void(TaskOutput&)> run;
  double work = 1;  ///< relative to the other tasks, for shards and the time left
  std::int64_t max_instances = 1;
  double matrix_bytes = 0;  ///< at most, for all its A.mtx and b.mtx; 0 if unknown
  double memory_bytes = 0;  ///< roughly, at its peak; 0 if unknown
};

/// The tasks of a dataset, in the order of its rows. They are made on demand, from any thread.
struct Plan {
  std::size_t size = 0;
  std::function<Task(std::size_t index)> task;
  /// Whether `max_instances` and `matrix_bytes` may lie far above the truth, so that a run should
  /// not be refused on their account.
  bool bounds_are_loose = false;
};

/// A second table of the dataset, about the tasks.
struct TaskTable {
  std::string file;  ///< "models.csv"
  std::vector<std::string> columns;
};

/// What can be said of a system before it is built. Doubles, as a count may overflow any integer.
struct Forecast {
  double unknowns = 0;
  double nonzeros = 0;       ///< at most
  std::string warning = {};  ///< printed once, however many systems have it
};

struct Family {
  std::string name;  ///< the program is qlsbench-NAME
  std::string summary;
  std::string example;  ///< a command line
  std::vector<Setting> settings;
  std::vector<std::string> columns = {};  ///< the family's own, in instances.csv
  std::optional<TaskTable> task_table = {};
  /// The settings outlive the plan. Throws `Error` for a combination that makes no sense.
  std::function<Plan(const Settings&)> plan = {};
  /// For `grid_family`, which can then balance the shards and refuse what would not fit.
  std::function<Forecast(const Settings& point)> forecast = {};
};

/// Makes the system for one value of every setting. `seed` is a hash of them all.
using BuildSystem = std::function<System(const Settings& point, std::uint64_t seed)>;

/// Fills in the columns and the plan of a family that has an instance for every combination of
/// its settings' values. Each setting becomes a column and a part of the id.
Family grid_family(Family family, BuildSystem build);

/// The whole of a generator's `main`.
int run_generator(const Family& family, int argc, const char* const* argv);

}  // namespace qlsbench
