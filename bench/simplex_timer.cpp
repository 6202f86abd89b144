// simplex_timer MODEL MAX_ITERATIONS [MAX_KEPT] prints, as JSON, the processor seconds of GLPK's run
// unobserved, of the same run with extraction, and of measuring the bases that this kept.
// Reading the model is in none of them.

#include <fmt/format.h>

#include <ctime>
#include <string>

#include "extract.hpp"
#include "model/read_model.hpp"
#include "qlsbench/measure.hpp"

namespace {

template <class Work>
double seconds_of(const Work& work) {
  const std::clock_t start = std::clock();
  work();
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

}  // namespace

int main(int argc, char** argv) {
  using namespace qlsbench;
  using namespace qlsbench::simplex;
  if (argc != 3 && argc != 4) {
    fmt::print(stderr, "usage: simplex_timer MODEL MAX_ITERATIONS [MAX_KEPT]\n");
    return 2;
  }
  const Model model = read_model(argv[1], ignore_warning);
  Selection selection{.max_iterations = std::stoi(argv[2])};
  if (argc == 4) selection.max_kept = std::stoi(argv[3]);

  const double unobserved = seconds_of([&] { run_simplex(model, selection.max_iterations); });

  // Each kept basis is measured a second time, under the clock, so the total holds that twice.
  int kept = 0;
  double measuring = 0;
  const auto measure_again = [&](int, const RealSystem& system, const Measurement&) {
    measuring += seconds_of([&] { measure(system); });
    ++kept;
  };
  const double total = seconds_of([&] { extract_systems(model, selection, measure_again); });

  fmt::print(R"({{"unobserved": {}, "extraction": {}, "measuring": {}, "kept": {}}})"
             "\n",
             unobserved, total - 2 * measuring, measuring, kept);
}
