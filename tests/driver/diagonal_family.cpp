// A family for the driver's tests: diag(1, …, 1, κ), times the number in a file if one is given.

#include <fstream>

#include "qlsbench/generator.hpp"

namespace {

using namespace qlsbench;

System build(const Settings& point, std::uint64_t /*seed*/) {
  double scale = point.choice("sign") == "minus" ? -1 : 1;
  if (point.has("scales")) {
    double factor = 0;
    if (!(std::ifstream(point.file("scales").path) >> factor)) throw Error("it holds no number");
    scale *= factor;
  }
  const Eigen::Index size = point.integer("size");
  RealSystem system{{size, size}, Eigen::VectorXd::Ones(size)};
  system.matrix.setIdentity();
  system.matrix.coeffRef(size - 1, size - 1) = point.real("kappa");
  system.matrix *= scale;
  return system;
}

}  // namespace

int main(int argc, char** argv) {
  const Family family{
      .name = "diagonal",
      .summary = "Make diagonal systems.",
      .example = "qlsbench-diagonal -o out --size 2",
      .settings = {{.name = "scales",
                    .help = "Files.",
                    .kind = Files{{".txt"}, "Write it."},
                    .list = true,
                    .optional = true},
                   {.name = "size", .help = "Rows.", .kind = Integer{2, 1'000'000}, .list = true},
                   {.name = "kappa",
                    .help = "The last entry.",
                    .kind = Real{1, 1e6},
                    .default_value = "2",
                    .list = true},
                   {.name = "sign",
                    .help = "Of all entries.",
                    .kind = Choice{{"plus", "minus"}},
                    .default_value = "plus"}}};
  return run_generator(grid_family(family, build), argc, argv);
}
