#include "measure/factor/ordering.hpp"

#include <amd.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <iterator>
#include <limits>
#include <new>
#include <numeric>
#include <string>

// It needs <cstdint> and <cstdio> first.
#include <scotch/scotch.h>

#include "measure/factor/factors.hpp"
#include "os/no_fork.hpp"
#include "os/second_core.hpp"

namespace qlsbench::measuring {
namespace {

/// One multilevel separator a level, and minimum fill on the leaves. Scotch's default tries two
/// and pads the leaves with zeros: twice the time, for a factor that is no smaller.
/// Unknowns with the same neighbours, as at the nodes of a vector field, are ordered as one.
std::string dissection_strategy() {
  const std::string dissect =
      "n{sep=/(vert>40)?m{rat=0.7,vert=100,low=h{pass=4},asc=f{bal=0.3}};,"
      "ole=f{cmin=0,cmax=100000,frat=0},ose=s}";
  return "c{rat=0.7,cpr=" + dissect + ",unc=" + dissect + "}";
}

/// The pattern of A + Aᵀ without its diagonal.
struct Graph {
  std::vector<int> starts{0};
  std::vector<int> neighbours;
};

Graph graph_of(Pattern pattern) {
  const int n = pattern.order();
  std::vector<int> row_starts(n + 2);
  for (const int row : pattern.rows) ++row_starts[row + 2];
  std::partial_sum(row_starts.begin(), row_starts.end(), row_starts.begin());
  std::vector<int> columns(pattern.rows.size());
  for (int column = 0; column < n; ++column) {
    for (int k = pattern.starts[column]; k < pattern.starts[column + 1]; ++k) {
      columns[row_starts[pattern.rows[k] + 1]++] = column;
    }
  }

  Graph graph;
  graph.neighbours.reserve(pattern.rows.size());
  std::vector<int> last_seen_by(n, -1);
  for (int vertex = 0; vertex < n; ++vertex) {
    last_seen_by[vertex] = vertex;
    const auto add = [&](int other) {
      if (last_seen_by[other] != vertex) graph.neighbours.push_back(other);
      last_seen_by[other] = vertex;
    };
    for (int k = pattern.starts[vertex]; k < pattern.starts[vertex + 1]; ++k) add(pattern.rows[k]);
    for (int k = row_starts[vertex]; k < row_starts[vertex + 1]; ++k) add(columns[k]);
    if (graph.neighbours.size() > std::numeric_limits<int>::max()) throw std::bad_alloc();
    graph.starts.push_back(static_cast<int>(graph.neighbours.size()));
  }
  return graph;
}

/// One of Scotch's objects, for the length of a scope.
template <class Object, int (*Init)(Object*), void (*Exit)(Object*)>
struct Scoped {
  Object object;

  Scoped() { Init(&object); }
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;
  ~Scoped() { Exit(&object); }
};

}  // namespace

Ordering minimum_degree(Pattern pattern) {
  require_memory(60.0 * pattern.order() + 12.0 * static_cast<double>(pattern.rows.size()));
  Ordering ordering{std::vector<int>(pattern.order())};
  std::array<double, AMD_INFO> info{};
  if (amd_order(pattern.order(), pattern.starts.data(), pattern.rows.data(), ordering.pivots.data(),
                nullptr, info.data()) < AMD_OK) {
    throw std::bad_alloc();
  }
  const double order = pattern.order();
  ordering.fill = {order, 2 * info[AMD_NMULTSUBS_LDL], info[AMD_LNZ] + order};
  return ordering;
}

std::vector<int> nested_dissection(Pattern pattern) {
  const auto require = [](int status) {
    if (status != 0) throw std::bad_alloc();
  };
  require_memory(200.0 * pattern.order() + 50.0 * static_cast<double>(pattern.rows.size()));
  const Graph graph = graph_of(pattern);

  const NoFork no_fork;  // Scotch has global state.
  // The order depends on the random numbers and the number of threads, so both are fixed.
  Scoped<SCOTCH_Context, SCOTCH_contextInit, SCOTCH_contextExit> context;
  require(SCOTCH_contextOptionSetNum(&context.object, SCOTCH_OPTIONNUMDETERMINISTIC, 1));
  require(SCOTCH_contextRandomClone(&context.object));
  SCOTCH_contextRandomSeed(&context.object, 1);
  constexpr std::array any_cores{-1, -1};
  require(SCOTCH_contextThreadSpawn(&context.object, OneCore::applies() ? 1 : 2, any_cores.data()));

  Scoped<SCOTCH_Graph, SCOTCH_graphInit, SCOTCH_graphExit> plain;
  Scoped<SCOTCH_Graph, SCOTCH_graphInit, SCOTCH_graphExit> bound;
  Scoped<SCOTCH_Strat, SCOTCH_stratInit, SCOTCH_stratExit> strategy;
  require(SCOTCH_graphBuild(&plain.object, 0, pattern.order(), graph.starts.data(), nullptr,
                            nullptr, nullptr, graph.starts.back(), graph.neighbours.data(),
                            nullptr));
  require(SCOTCH_contextBindGraph(&context.object, &plain.object, &bound.object));
  require(SCOTCH_stratGraphOrder(&strategy.object, dissection_strategy().c_str()));
  std::vector<int> pivots(pattern.order());
  require(SCOTCH_graphOrder(&bound.object, &strategy.object, nullptr, pivots.data(), nullptr,
                            nullptr, nullptr));
  return pivots;
}

double nested_dissection_time(Pattern pattern) {
  return 2000.0 * pattern.order() + 200.0 * static_cast<double>(pattern.rows.size());
}

}  // namespace qlsbench::measuring
