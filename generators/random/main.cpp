#include <algorithm>
#include <cmath>
#include <limits>

#include "qlsbench/generator.hpp"
#include "random/instance.hpp"
#include "random/matrix.hpp"

namespace qlsbench::random {
namespace {

/// An upper bound, but for a chance far below 1e-9.
double matrix_bytes(const Identity& identity) {
  const auto n = static_cast<double>(identity.size);
  const auto d = static_cast<double>(identity.largest_block());
  // A row lies in a block of (2d + 1)/3 rows on average; only one triangle is written.
  const double entries = std::min(n * d, n * (2 * d + 1) / 3 + 4 * d * std::sqrt(n * d) + d * d);
  constexpr double complex_bytes = 50;
  const double index_bytes = 2 * (std::floor(std::log10(n)) + 2);
  return (entries + n) / 2 * (index_bytes + complex_bytes) + n * complex_bytes + 200;
}

Task task_for(const Identity& identity) {
  const auto n = static_cast<double>(identity.size);
  const auto d = static_cast<double>(identity.largest_block());
  return {.name = identity.id(),
          .run =
              [identity](TaskOutput& output) {
                output.add(
                    {.id = identity.id(),
                     .measurement = parameters_of(identity),
                     .values = {std::to_string(identity.sparsity), std::to_string(identity.seed),
                                std::to_string(identity.repeat)}},
                    [&](const auto& folder) { write_instance(identity, folder); });
              },
          // In rows: the spectrum, the blocks searched for the largest entry, and the upkeep.
          .work = n + 25 * d * std::min(n, d * d / 2) + 20'000,
          .matrix_bytes = matrix_bytes(identity)};
}

Plan plan(const Settings& settings) {
  const auto sizes = settings.integers("size");
  const auto sparsities = settings.integers("sparsity");
  const auto kappas = settings.reals("kappa");
  const auto repeats = static_cast<std::size_t>(settings.integer("repeats"));
  const std::int64_t seed = settings.integer("seed");
  const std::size_t points = sizes.size() * sparsities.size() * kappas.size();
  constexpr std::size_t most = std::numeric_limits<std::size_t>::max();
  return {.size = points > most / repeats ? most : points * repeats,
          .task = [=](std::size_t index) {
            const std::size_t point = index / repeats;
            return task_for({.size = sizes[point / kappas.size() / sparsities.size()],
                             .sparsity = sparsities[point / kappas.size() % sparsities.size()],
                             .kappa = kappas[point % kappas.size()],
                             .seed = seed,
                             .repeat = static_cast<std::int64_t>(index % repeats)});
          }};
}

Family family() {
  return {
      .name = "random",
      .summary = "Make random Hermitian systems of a chosen size, sparsity and condition number.",
      .example = "qlsbench-random -o random --size 64,256 --sparsity 4 --kappa 2..1000/10",
      .settings =
          {{.name = "size",
            .help = "The rows N. In any list, A..B/K gives K log-spaced values.",
            .kind = Integer{2, 1 << 30},
            .list = true},
           {.name = "sparsity",
            .help = "The largest block d, cut to N.",
            .kind = Integer{1, 1024},
            .list = true},
           {.name = "kappa", .help = "The condition number.", .kind = Real{1, 1e12}, .list = true},
           {.name = "repeats",
            .help = "How many systems to draw at each point of the grid.",
            .kind = Integer{1, 100'000'000},
            .default_value = "1"},
           {.name = "seed",
            .help = "Another seed gives other systems.",
            .kind = Integer{0, std::numeric_limits<std::int64_t>::max()},
            .default_value = "1"}},
      .columns = {"sparsity_asked", "seed", "repeat"},
      .plan = plan};
}

}  // namespace
}  // namespace qlsbench::random

int main(int argc, char** argv) {
  return qlsbench::run_generator(qlsbench::random::family(), argc, argv);
}
