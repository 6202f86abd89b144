#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "extract.hpp"
#include "glpk/model_family.hpp"

namespace qlsbench::simplex {
namespace {

using glpk::most_iterations;

Selection selection_of(const Settings& settings) {
  Selection selection;
  if (settings.has("max-kappa")) selection.max_kappa = settings.real("max-kappa");
  selection.max_iterations = static_cast<int>(settings.integer("max-iterations"));
  if (settings.has("max-kept")) selection.max_kept = static_cast<int>(settings.integer("max-kept"));
  if (settings.has("every")) selection.every = static_cast<int>(settings.integer("every"));
  selection.rhs = settings.choice("rhs") == "primal" ? Rhs::primal : Rhs::entering;
  return selection;
}

/// To two digits.
std::string rounded_up(double kappa) {
  const double step = std::pow(10, std::floor(std::log10(kappa)) - 1);
  return fmt::format("{:g}", std::ceil(kappa / step) * step);
}

glpk::Method method(const Settings& settings) {
  const Selection selection = selection_of(settings);
  const auto run = [=](const Model& model, const Keep& keep, const Warn& warn) -> RunResult {
    Extraction extraction = extract_systems(model, selection, keep);
    if (extraction.next_kappa) {
      warn("only the identity, or another basis with kappa 1, was kept; --max-kappa " +
           rounded_up(*extraction.next_kappa) + " keeps more");
    }
    return extraction;
  };
  const auto replay = [=](const Model& model, int iteration) {
    return replay_system(model, iteration, selection.rhs);
  };
  const int looked_at = (selection.max_iterations - 1) / selection.every + 1;
  return {run, replay, std::min({selection.max_iterations, looked_at, selection.max_kept})};
}

Family family() {
  return {
      .name = "simplex",
      .summary = "The well-conditioned bases of GLPK's simplex method on linear programs",
      .example = "qlsbench-simplex -o bases configs/factory.lp --max-kappa 1000",
      .settings =
          {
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
              {.name = "every",
               .help = "Look only at iterations that are multiples of this; by default at all",
               .kind = Integer{1, most_iterations},
               .optional = true},
          },
  };
}

}  // namespace
}  // namespace qlsbench::simplex

int main(int argc, char** argv) {
  using namespace qlsbench;
  return run_generator(glpk::model_family(simplex::family(), simplex::method), argc, argv);
}
