// simplex_timer MODEL MAX_ITERATIONS FOLDER prints, as JSON, the processor seconds of GLPK's run
// unobserved, and of the same run with extraction but without the measuring of kept bases. Reading
// the model is in neither. A sample of the kept bases is written to FOLDER and listed, each with
// its κ and the time that measuring it takes.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ctime>
#include <filesystem>
#include <string>
#include <vector>

#include "extract.hpp"
#include "models/read_model.hpp"
#include "qlsbench/matrix_market.hpp"
#include "qlsbench/measure.hpp"

namespace {

template <class Work>
double seconds_of(const Work& work) {
  const std::clock_t start = std::clock();
  work();
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

/// Spread over the first 200, and not the very first, which is the identity.
bool is_sampled(int kept_before) {
  return kept_before < 200 && kept_before % 30 == 3;
}

}  // namespace

int main(int argc, char** argv) {
  using namespace qlsbench;
  using namespace qlsbench::simplex;
  if (argc != 4) {
    fmt::print(stderr, "usage: simplex_timer MODEL MAX_ITERATIONS FOLDER\n");
    return 2;
  }
  const Model model = qlsbench::models::read_model(argv[1], ignore_warning);
  const Selection selection{.max_iterations = std::stoi(argv[2])};
  const std::filesystem::path folder = argv[3];

  const double unobserved = seconds_of([&] { run_simplex(model, selection.max_iterations); });

  int kept = 0;
  double aside = 0;
  std::vector<std::string> sample;
  const auto keep = [&](int iteration, const RealSystem& system, const Measurement& measurement) {
    // A second measuring, under the clock, stands for the first. Both are set aside.
    const double measuring = seconds_of([&] { measure(system); });
    aside += 2 * measuring;
    if (!is_sampled(kept++)) return;
    const std::string name = std::to_string(iteration);
    sample.push_back(fmt::format(R"("{}": {{"kappa": {}, "seconds": {}}})", name,
                                 measurement.kappa.value_or(0), measuring));
    aside += seconds_of([&] {
      std::filesystem::create_directories(folder / name);
      write_system(system, folder / name);
    });
  };
  const double total = seconds_of([&] { extract_systems(model, selection, keep); });

  fmt::print(R"({{"unobserved": {}, "extraction": {}, "sample": {{{}}}}}{})", unobserved,
             total - aside, fmt::join(sample, ", "), '\n');
}
