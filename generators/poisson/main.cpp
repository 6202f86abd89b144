#include <array>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include "discretise.hpp"
#include "grid.hpp"
#include "qlsbench/generator.hpp"

namespace qlsbench::poisson {
namespace {

using Point = std::span<const double>;

double sum_of_powers(Point x, int exponent) {
  double sum = 0;
  for (const double coordinate : x) sum += std::pow(coordinate, exponent);
  return sum;
}

constexpr std::array problems{
    // The paper's.
    Problem{.name = "constant", .f = [](Point) { return 1.0; }, .g = [](Point) { return 0.0; }},
    // That of deal.II's tutorial, on which the paper's generator is based.
    Problem{.name = "step4",
            .f = [](Point x) { return 4 * sum_of_powers(x, 4); },
            .g = [](Point x) { return sum_of_powers(x, 2); }},
};

Choice problem_names() {
  Choice names;
  for (const Problem& problem : problems) names.words.emplace_back(problem.name);
  return names;
}

Task make_task(const Problem& problem, const Grid& grid) {
  const std::string id = std::string(problem.name) + '-' + grid.name();
  const auto run = [=](TaskOutput& output) {
    output.add(id, discretise(problem, grid),
               {std::string(problem.name), std::to_string(grid.dim), std::to_string(grid.degree),
                std::to_string(grid.refinements)});
  };
  return {.name = id, .run = run, .work = grid.work(), .matrix_bytes = grid.file_bytes()};
}

std::vector<Grid> chosen_grids(const Settings& settings) {
  std::vector<Grid> grids;
  for (const auto dim : settings.integers("dim")) {
    for (const auto degree : settings.integers("degree")) {
      for (const auto refinements : settings.integers("refinements")) {
        grids.push_back({static_cast<int>(dim), static_cast<int>(degree),
                         static_cast<int>(refinements), settings.has("numbering")});
        grids.back().check_size();
      }
    }
  }
  return grids;
}

Plan make_plan(const Settings& settings) {
  const std::vector<Grid> grids = chosen_grids(settings);
  std::vector<Task> tasks;
  for (const std::string& name : settings.choices("problem")) {
    for (const Problem& problem : problems) {
      if (problem.name != name) continue;
      for (const Grid& grid : grids) tasks.push_back(make_task(problem, grid));
    }
  }
  return {.size = tasks.size(), .task = [tasks](std::size_t index) { return tasks[index]; }};
}

Family family() {
  return {.name = "poisson",
          .summary = "Make finite element systems of Poisson's equation on a cube, with deal.II.",
          .example = "qlsbench-poisson -o poisson --dim 2,3 --degree 1,2 --refinements 1,2,3",
          .settings = {{.name = "problem",
                        .help = "The source f and the boundary values g",
                        .kind = problem_names(),
                        .default_value = "constant",
                        .list = true},
                       {.name = "dim",
                        .help = "Dimensions of the cube",
                        .kind = Integer{1, 3},
                        .list = true},
                       {.name = "degree",
                        .help = "Polynomial degree of the elements",
                        .kind = Integer{1, 8},
                        .default_value = "1",
                        .list = true},
                       {.name = "refinements",
                        .help = "How often the cube is halved along every axis",
                        .kind = Integer{0, 22},
                        .list = true},
                       {.name = "numbering",
                        .help = "Number the unknowns along the axes; by default cell by cell",
                        .kind = Choice{{"lexicographic"}},
                        .optional = true}},
          .columns = {"problem", "dim", "degree", "refinements"},
          .plan = make_plan};
}

}  // namespace
}  // namespace qlsbench::poisson

int main(int argc, char** argv) {
  return qlsbench::run_generator(qlsbench::poisson::family(), argc, argv);
}
