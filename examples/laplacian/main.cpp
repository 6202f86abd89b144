// A family of regularised graph Laplacians, A = L + shift·I, of a ring with random chords.
// b sends a unit of current from one node to the node opposite.

#include <qlsbench/generator.hpp>
#include <random>
#include <set>

namespace {

qlsbench::System build(const qlsbench::Settings& point, std::uint64_t seed) {
  const auto nodes = static_cast<int>(point.integer("nodes"));

  std::set<std::pair<int, int>> edges;
  for (int node = 0; node < nodes; ++node) edges.insert(std::minmax(node, (node + 1) % nodes));
  // The engine is the same in every standard library; the distributions are not.
  std::mt19937_64 engine(seed);
  for (int chord = 0; chord < point.real("chords") * nodes; ++chord) {
    const auto from = static_cast<int>(engine() % nodes);
    const auto to = static_cast<int>(engine() % nodes);
    if (from != to) edges.insert(std::minmax(from, to));
  }

  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(nodes + 4 * edges.size());
  for (int node = 0; node < nodes; ++node) entries.emplace_back(node, node, point.real("shift"));
  for (const auto& [i, j] : edges) {
    entries.insert(entries.end(), {{i, i, 1.0}, {j, j, 1.0}, {i, j, -1.0}, {j, i, -1.0}});
  }

  qlsbench::RealSystem system{{nodes, nodes}, Eigen::VectorXd::Zero(nodes)};
  system.matrix.setFromTriplets(entries.begin(), entries.end());
  system.rhs[0] = 1;
  system.rhs[nodes / 2] = -1;
  return system;
}

}  // namespace

int main(int argc, char** argv) {
  using qlsbench::Integer;
  using qlsbench::Real;
  const qlsbench::Family family{
      .name = "laplacian",
      .summary = "Make regularised Laplacians of rings with random chords.",
      .example = "qlsbench-laplacian -o graphs --nodes 16..1024/4 --shift 0.01,0.1",
      .settings = {{.name = "nodes",
                    .help = "The graph's nodes.",
                    .kind = Integer{3, 10'000'000},
                    .list = true},
                   {.name = "chords",
                    .help = "Random edges to add, per node.",
                    .kind = Real{0, 20},
                    .default_value = "1",
                    .list = true},
                   {.name = "shift",
                    .help = "What is added to the diagonal.",
                    .kind = Real{1e-9, 1e9},
                    .default_value = "0.1",
                    .list = true},
                   {.name = "seed",
                    .help = "Each gives another graph.",
                    .kind = Integer{0, 1'000'000},
                    .default_value = "1",
                    .list = true}}};
  return qlsbench::run_generator(qlsbench::grid_family(family, build), argc, argv);
}
