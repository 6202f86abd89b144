#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "extract.hpp"
#include "models/read_model.hpp"
#include "qlsbench/generator.hpp"
#include "qlsbench/matrix_market.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::simplex {
namespace {

constexpr int most_iterations = 2'000'000'000;  // GLPK counts them in an int

Selection selection_of(const Settings& settings) {
  Selection selection;
  if (settings.has("max-kappa")) selection.max_kappa = settings.real("max-kappa");
  selection.max_iterations = static_cast<int>(settings.integer("max-iterations"));
  if (settings.has("max-kept")) selection.max_kept = static_cast<int>(settings.integer("max-kept"));
  selection.rhs = settings.choice("rhs") == "primal" ? Rhs::primal : Rhs::entering;
  return selection;
}

std::string id_prefix(const InputFile& file) {
  return file.id + "-it";
}

Model read_input(const InputFile& file, const Warn& warn) {
  if (!file.problem.empty()) throw Error(file.problem);
  return models::read_model(file.path, warn);
}

void add_wanted_instance(const InputFile& file, std::string_view id, Rhs rhs, TaskOutput& output) {
  const std::string prefix = id_prefix(file);
  if (!id.starts_with(prefix)) return;
  const auto iteration = parse_integer(id.substr(prefix.size()));
  if (!iteration || *iteration < 0 || *iteration >= most_iterations) return;
  const Model model = read_input(file, ignore_warning);
  if (const auto system = replay_system(model, static_cast<int>(*iteration), rhs)) {
    output.add(std::string(id), *system, {file.id, std::to_string(*iteration)});
  }
}

/// To two digits.
std::string rounded_up(double kappa) {
  const double step = std::pow(10, std::floor(std::log10(kappa)) - 1);
  return fmt::format("{:g}", std::ceil(kappa / step) * step);
}

void add_all_instances(const InputFile& file, const Selection& selection, TaskOutput& output) {
  Model model;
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
  const Extraction run = extract_systems(model, selection, keep);

  if (run.next_kappa) {
    output.warn(fmt::format(
        "{}: only the identity, or another basis with kappa 1, was kept; --max-kappa {} keeps more",
        printable(file.path.string()), rounded_up(*run.next_kappa)));
  }
  if (run.status == RunStatus::failed) {
    output.report_failure(fmt::format("{}: GLPK failed after {} iterations: {}",
                                      printable(file.path.string()), run.iterations, run.failure));
  }
  if (kept > 0) output.depends_on(file);
  output.add_task_row({file.id, file.sha256, std::to_string(model.rows()),
                       std::to_string(model.columns()), std::string(to_string(run.status)),
                       run.objective ? format_real(*run.objective) : "",
                       std::to_string(run.iterations), std::to_string(kept)});
}

Task model_task(const InputFile& file, const Selection& selection) {
  Task task;
  task.name = file.id;
  task.run = [file, selection](TaskOutput& output) {
    if (const auto id = output.wanted_id()) {
      add_wanted_instance(file, *id, selection.rhs, output);
    } else {
      add_all_instances(file, selection, output);
    }
  };
  // Before a model is read, its size on disk is the only hint.
  std::error_code unreadable;
  const auto bytes = std::filesystem::file_size(file.path, unreadable);
  task.work = unreadable ? 1 : 1 + static_cast<double>(bytes);
  task.max_instances = std::min(selection.max_iterations, selection.max_kept);
  return task;
}

Plan plan(const Settings& settings) {
  const std::vector<InputFile> files = settings.files("models");
  const Selection selection = selection_of(settings);
  return {.size = files.size(),
          .task = [=](std::size_t index) { return model_task(files[index], selection); },
          .bounds_are_loose = true};
}

Family family() {
  return {
      .name = "simplex",
      .summary = "The well-conditioned bases of GLPK's simplex method on linear programs",
      .example = "qlsbench-simplex -o bases /usr/share/coin/Data/Sample/p0201.mps --max-kappa 1000",
      .settings =
          {
              {.name = "models",
               .help = "MPS or CPLEX LP files, compressed or not, or folders of them",
               .kind = Files{{".mps", ".lp"}, "scripts/fetch-miplib downloads MIPLIB's models"},
               .list = true},
              {.name = "max-kappa",
               .help = "Keep bases up to this condition number; by default max(10, (log2 rows)^2)",
               .kind = Real{1, 1e300},
               .optional = true},
              {.name = "max-iterations",
               .help = "Stop a model after this many simplex iterations",
               .kind = Integer{0, most_iterations},
               .default_value = "100000"},
              {.name = "max-kept",
               .help = "Keep only this many bases of a model, the first ones; by default all",
               .kind = Integer{0, most_iterations},
               .optional = true},
              {.name = "rhs",
               .help = "b is the entering column, or the vector that gives the basic solution",
               .kind = Choice{{"entering", "primal"}},
               .default_value = "entering"},
          },
      .columns = {"model", "iteration"},
      .task_table = TaskTable{"models.csv",
                              {"model", "sha256", "rows", "cols", "status", "objective",
                               "iterations", "kept"}},
      .plan = plan,
  };
}

}  // namespace
}  // namespace qlsbench::simplex

int main(int argc, char** argv) {
  return qlsbench::run_generator(qlsbench::simplex::family(), argc, argv);
}
