#include <algorithm>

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

void make_instance(const GridPoint& point, const std::string& family, const BuildSystem& build,
                   TaskOutput& output) {
  if (output.wanted_id().value_or(point.id) != point.id) return;
  for (const InputFile& file : point.files) {
    if (!file.problem.empty()) return output.report_failure(file.problem);
  }
  System system;
  try {
    system = build(Settings(point.values), sha256_words(family + '/' + point.id)[0]);
  } catch (const Error& error) {
    return output.report_failure(point.id + ": " + error.what());
  }
  output.add(point.id, system, point.texts);
  for (const InputFile& file : point.files) output.depends_on(file);
}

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
  family.plan = [name = family.name, axes = family.settings,
                 build = std::move(build)](const Settings& settings) {
    std::size_t size = 1;
    for (const auto& axis : settings.values()) {
      size = std::min(size * std::max<std::size_t>(axis.second.size(), 1), max_tasks + 1);
    }
    return Plan{.size = size, .task = [name, axes, build, &settings](std::size_t index) {
                  GridPoint point = grid_point(axes, settings, index);
                  return Task{.name = point.id,
                              .run = [name, build, point = std::move(point)](TaskOutput& output) {
                                make_instance(point, name, build, output);
                              }};
                }};
  };
  return family;
}

}  // namespace qlsbench
