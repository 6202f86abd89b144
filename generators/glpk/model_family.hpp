#pragma once

#include <functional>
#include <optional>

#include "glpk/run_result.hpp"
#include "models/read_model.hpp"
#include "qlsbench/generator.hpp"

namespace qlsbench::glpk {

/// A way to solve a linear program that meets a linear system at each iteration.
struct Method {
  /// Passes on the systems that become instances. Warnings get the file's name.
  std::function<RunResult(const models::Model&, const Keep&, const Warn&)> run;
  /// The system of one iteration, for `export`; nothing if the run ends before it.
  std::function<std::optional<RealSystem>(const models::Model&, int iteration)> replay;
  int max_instances = 0;  ///< of one model
};

/// Completes a family that runs a method on model files: the setting `models`, the columns `model`
/// and `iteration`, models.csv, and a task for each file.
Family model_family(Family family, std::function<Method(const Settings&)> choose_method);

}  // namespace qlsbench::glpk
