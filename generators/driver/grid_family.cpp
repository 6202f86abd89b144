#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <mutex>
#include <set>

#include "dataset/instance_table.hpp"
#include "dataset/sha256.hpp"
#include "driver/setting_values.hpp"
#include "driver/workload.hpp"
#include "qlsbench/generator.hpp"
#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"

namespace qlsbench {
namespace {

struct GridPoint {
  Settings::Values values;
  std::vector<std::string> texts;  ///< in the order of the family's settings
  std::vector<InputFile> files;
  std::string id;
};

/// The last setting varies fastest.
GridPoint grid_point(const std::vector<Setting>& axes, const Settings& settings,
                     std::size_t index) {
  GridPoint point;
  for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
    const auto& choices = settings.values().at(axis->name);
    auto& chosen = point.values[axis->name];
    point.texts.emplace(point.texts.begin());
    if (choices.empty()) continue;
    const Settings::Value& value = chosen.emplace_back(choices[index % choices.size()]);
    index /= choices.size();
    point.texts.front() = value_text(value);
    if (const auto* file = std::get_if<InputFile>(&value)) point.files.push_back(*file);
    const bool is_number =
        std::holds_alternative<Integer>(axis->kind) || std::holds_alternative<Real>(axis->kind);
    point.id.insert(
        0, (is_number ? axis->name : "") + point.texts.front() + (point.id.empty() ? "" : "-"));
  }
  return point;
}

void apply(const Forecast& forecast, Task& task) {
  constexpr double headers = 200;
  constexpr double complex_text = 50;
  const double index_text = std::floor(std::log10(std::max(forecast.unknowns, 1.0))) + 2;
  task.matrix_bytes = headers + forecast.nonzeros * (2 * index_text + complex_text) +
                      forecast.unknowns * complex_text;
  // Measuring takes time that grows faster than the matrix.
  task.work = 1 + forecast.nonzeros * std::sqrt(forecast.unknowns);
  // The entries as a list and as a matrix, and the copies and vectors that measuring makes.
  task.memory_bytes = 150 * forecast.nonzeros + 300 * forecast.unknowns;
}

/// Makes the tasks of a grid, which share it.
class Grid : public std::enable_shared_from_this<Grid> {
 public:
  Grid(Family family, BuildSystem build) : family_(std::move(family)), build_(std::move(build)) {}

  Task task(const Settings& settings, std::size_t index) {
    const GridPoint point = grid_point(family_.settings, settings, index);
    const Forecast forecast =
        family_.forecast ? family_.forecast(Settings(point.values)) : Forecast();
    Task task{.name = point.id, .run = [=, grid = shared_from_this()](TaskOutput& output) {
                grid->make_instance(point, forecast, output);
              }};
    if (family_.forecast) apply(forecast, task);
    return task;
  }

 private:
  void make_instance(const GridPoint& point, const Forecast& forecast, TaskOutput& output) {
    if (output.wanted_id().value_or(point.id) != point.id) return;
    for (const InputFile& file : point.files) {
      if (!file.problem.empty()) return output.report_failure(file.problem);
    }
    if (forecast.nonzeros > std::numeric_limits<int>::max()) {
      return output.report_failure(point.id + ": a matrix holds at most 2,147,483,647 entries");
    }
    if (!forecast.warning.empty() && is_new(forecast.warning)) output.warn(forecast.warning);
    System system;
    try {
      system = build_(Settings(point.values), sha256_words(family_.name + '/' + point.id)[0]);
    } catch (const Error& error) {
      return output.report_failure(point.id + ": " + error.what());
    }
    output.add(point.id, system, point.texts);
    for (const InputFile& file : point.files) output.depends_on(file);
  }

  bool is_new(const std::string& warning) {
    const std::scoped_lock lock(mutex_);
    return warnings_.insert(warning).second;
  }

  Family family_;
  BuildSystem build_;
  std::mutex mutex_;
  std::set<std::string> warnings_;
};

}  // namespace

void TaskOutput::add(const std::string& id, const System& system, std::vector<std::string> values) {
  add({.id = id, .measurement = measure(system), .values = std::move(values)},
      [&](const std::filesystem::path& folder) { write_system(system, folder); });
}

Family grid_family(Family family, BuildSystem build) {
  family.columns.clear();
  for (const Setting& setting : family.settings) {
    std::string& column = family.columns.emplace_back(setting.name);
    std::replace(column.begin(), column.end(), '-', '_');
    // A setting such as kappa says what was asked for; the shared column says what was measured.
    if (is_shared_column(column)) column += "_asked";
  }
  family.plan = [grid =
                     std::make_shared<Grid>(family, std::move(build))](const Settings& settings) {
    std::size_t size = 1;
    for (const auto& axis : settings.values()) {
      size = std::min(size * std::max<std::size_t>(axis.second.size(), 1), max_tasks + 1);
    }
    return Plan{.size = size, .task = [grid, &settings](std::size_t index) {
                  return grid->task(settings, index);
                }};
  };
  return family;
}

}  // namespace qlsbench
