#include <algorithm>

#include "glpk/model_family.hpp"
#include "newton_run.hpp"
#include "qlsbench/measure.hpp"

namespace qlsbench::interior_point {
namespace {

/// One system that cannot be measured should not keep the other models from their turn.
Measurement measure_or_stop(const RealSystem& system) {
  try {
    return measure(system);
  } catch (const Error& error) {
    throw Stop{RunStatus::failed,
               std::string("the next system cannot be measured: ") + error.what()};
  }
}

glpk::Method method(const Settings& settings) {
  const Limits limits{.max_iterations = static_cast<int>(settings.integer("max-iterations")),
                      .max_entries = settings.integer("max-entries")};
  const auto run = [=](const Model& model, const glpk::Keep& keep, const Warn& /*warn*/) {
    return run_interior_point(model, limits, [&](int iteration, const RealSystem& system) {
      keep(iteration, system, measure_or_stop(system));
    });
  };
  const auto replay = [=](const Model& model, int wanted) {
    std::optional<RealSystem> found;
    const RunResult result = run_interior_point(model, {wanted, limits.max_entries},
                                                [&](int iteration, const RealSystem& system) {
                                                  if (iteration == wanted) found = system;
                                                });
    if (result.status == RunStatus::too_large) throw Error(result.failure);
    return found;
  };
  return {run, replay, std::min(limits.max_iterations, Limits().max_iterations)};
}

Family family() {
  return {.name = "interior-point",
          .summary = "The Newton systems of GLPK's interior-point method on linear programs",
          .example = "qlsbench-interior-point -o newton configs/factory.lp",
          .settings = {{.name = "max-iterations",
                        .help = "Stop a model after this many iterations; GLPK takes at most 100",
                        .kind = Integer{0, glpk::most_iterations},
                        .default_value = std::to_string(Limits().max_iterations)},
                       {.name = "max-entries",
                        .help = "Refuse a model if the Cholesky factor of A D A' has more entries",
                        .kind = Integer{1, 500'000'000},
                        .default_value = std::to_string(Limits().max_entries)}}};
}

}  // namespace
}  // namespace qlsbench::interior_point

int main(int argc, char** argv) {
  using namespace qlsbench;
  return run_generator(glpk::model_family(interior_point::family(), interior_point::method), argc,
                       argv);
}
