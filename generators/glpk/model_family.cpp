#include "glpk/model_family.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "qlsbench/matrix_market.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::glpk {
namespace {

std::string id_prefix(const InputFile& file) {
  return file.id + "-it";
}

models::Model read_input(const InputFile& file, const Warn& warn) {
  if (!file.problem.empty()) throw Error(file.problem);
  return models::read_model(file.path, warn);
}

void add_wanted_instance(const InputFile& file, std::string_view id, const Method& method,
                         TaskOutput& output) {
  const std::string prefix = id_prefix(file);
  if (!id.starts_with(prefix)) return;
  const auto iteration = parse_integer(id.substr(prefix.size()));
  if (!iteration || *iteration < 0 || *iteration >= most_iterations) return;
  const models::Model model = read_input(file, ignore_warning);
  if (const auto system = method.replay(model, static_cast<int>(*iteration))) {
    output.add(std::string(id), *system, {file.id, std::to_string(*iteration)});
  }
}

void add_all_instances(const InputFile& file, const Method& method, TaskOutput& output) {
  models::Model model;
  try {
    model = read_input(file, [&](const std::string& message) { output.warn(message); });
  } catch (const Error& error) {
    output.report_failure(error.what());
    output.add_task_row({file.id, file.sha256, "", "", "unreadable", "", "0", "0"});
    return;
  }

  int kept = 0;
  const auto keep = [&](int iteration, const RealSystem& system, const Measurement& measurement) {
    const std::string number = std::to_string(iteration);
    output.add({id_prefix(file) + number, measurement, {file.id, number}},
               [&](const std::filesystem::path& folder) { write_system(system, folder); });
    ++kept;
  };
  const std::string place = printable(file.path.string()) + ": ";
  const RunResult run =
      method.run(model, keep, [&](const std::string& message) { output.warn(place + message); });

  if (run.status == RunStatus::failed) {
    output.report_failure(
        fmt::format("{}GLPK failed after {} iterations: {}", place, run.iterations, run.failure));
  } else if (run.status == RunStatus::too_large) {
    output.report_failure(place + run.failure);
  } else if (!run.failure.empty()) {
    output.warn(fmt::format("{}GLPK stopped after {}: {}", place,
                            count_of(run.iterations, "iteration"), run.failure));
  }
  if (!run.warning.empty()) output.warn(place + run.warning);
  if (kept > 0) output.depends_on(file);
  output.add_task_row({file.id, file.sha256, std::to_string(model.rows()),
                       std::to_string(model.columns()), std::string(to_string(run.status)),
                       run.objective ? format_real(*run.objective) : "",
                       std::to_string(run.iterations), std::to_string(kept)});
}

Task model_task(const InputFile& file, const Method& method) {
  Task task;
  task.name = file.id;
  task.run = [file, method](TaskOutput& output) {
    if (const auto id = output.wanted_id()) {
      add_wanted_instance(file, *id, method, output);
    } else {
      add_all_instances(file, method, output);
    }
  };
  // Before a model is read, its size on disk is the only hint.
  std::error_code unreadable;
  const auto bytes = std::filesystem::file_size(file.path, unreadable);
  task.work = unreadable ? 1 : 1 + static_cast<double>(bytes);
  task.max_instances = method.max_instances;
  return task;
}

}  // namespace

Family model_family(Family family, std::function<Method(const Settings&)> choose_method) {
  family.settings.insert(
      family.settings.begin(),
      {.name = "models",
       .help = "MPS or CPLEX LP files, compressed or not, or folders of them",
       .kind = Files{{".mps", ".lp"}, "scripts/fetch-miplib downloads MIPLIB's models"},
       .list = true});
  family.columns = {"model", "iteration"};
  family.task_table =
      TaskTable{"models.csv",
                {"model", "sha256", "rows", "cols", "status", "objective", "iterations", "kept"}};
  family.plan = [choose_method = std::move(choose_method)](const Settings& settings) -> Plan {
    const std::vector<InputFile> files = settings.files("models");
    const Method method = choose_method(settings);
    return {.size = files.size(),
            .task = [=](std::size_t index) { return model_task(files[index], method); },
            .bounds_are_loose = true};
  };
  return family;
}

}  // namespace qlsbench::glpk
