#include "circuit/diagram.hpp"

#include <boost/container_hash/hash.hpp>
#include <unordered_map>

#include "circuit/tree.hpp"

namespace qlsbench::compiling {
namespace {

/// A node that tests an address bit, or a leaf with a word.
struct Vertex {
  static constexpr int leaf = -1;
  int bit = leaf;
  int low = 0;
  int high = 0;
  Word word = {};

  bool operator==(const Vertex&) const = default;
};

struct VertexHash {
  std::size_t operator()(const Vertex& v) const {
    return boost::hash_value(
        std::tie(v.bit, v.low, v.high, v.word.angle, v.word.phase, v.word.offset));
  }
};

class Diagram {
 public:
  /// Stops growing once it has over `max_nodes`.
  Diagram(const Table& table, std::int64_t max_nodes) : max_nodes_(max_nodes) {
    add(Subtable::whole(table));
  }

  /// Each comes after those that it leads to, so the root is the last.
  [[nodiscard]] const std::vector<Vertex>& vertices() const { return vertices_; }
  [[nodiscard]] std::int64_t nodes() const { return nodes_; }

 private:
  int add(const Subtable& block) {
    if (nodes_ > max_nodes_) return 0;
    if (const std::optional<Word> word = block.constant()) return index_of({.word = *word});
    stop_if_interrupted();
    const auto [low, high] = block.halves();
    if (low.repeats(high)) return add(low);
    return index_of({.bit = low.height, .low = add(low), .high = add(high)});
  }

  int index_of(const Vertex& vertex) {
    const auto [place, is_new] = indices_.try_emplace(vertex, static_cast<int>(vertices_.size()));
    if (is_new) {
      vertices_.push_back(vertex);
      nodes_ += vertex.bit != Vertex::leaf;
    }
    return place->second;
  }

  std::int64_t max_nodes_;
  std::int64_t nodes_ = 0;
  std::vector<Vertex> vertices_;
  std::unordered_map<Vertex, int, VertexHash> indices_;
};

}  // namespace

std::optional<Cost> diagram_cost(const Table& table, std::int64_t max_toffolis) {
  const Diagram diagram(table, max_toffolis + 1);
  const std::int64_t nodes = diagram.nodes();
  if (nodes > max_toffolis + 1) return {};
  // Beyond a tree's gates, about one CNOT a node adds up edges, and another undoes that.
  Cost cost{.toffolis = std::max<std::int64_t>(nodes - 1, 0),
            .cliffords = (cliffords_of_node + 2) * nodes,
            .qubits = nodes + 1};
  for (const Vertex& vertex : diagram.vertices()) cost.cliffords += vertex.word.ones();
  return cost;
}

void diagram_gates(const Table& table, Qubits address, const WordRegister& out, GateSink& sink,
                   const std::function<void()>& while_held) {
  const Diagram diagram(table, std::numeric_limits<std::int64_t>::max());
  const std::vector<Vertex>& vertices = diagram.vertices();
  const int root = static_cast<int>(vertices.size()) - 1;
  const Loan edges(sink, diagram.nodes() + 1);

  std::vector<Gate> walk{{GateKind::x, edges[0]}};
  Register reached(vertices.size(), no_qubit);  // 1 if the address leads to that vertex
  reached[root] = edges[0];
  const auto enter = [&](int vertex, Qubit edge) {
    if (reached[vertex] == no_qubit) {
      reached[vertex] = edge;
    } else {
      walk.push_back({GateKind::x, reached[vertex], edge});
    }
  };
  for (int v = root, used = 1; v >= 0; --v) {
    if (vertices[v].bit == Vertex::leaf) continue;
    const Qubit low = reached[v];
    const Qubit high = edges[used++];
    walk.push_back({GateKind::x, high, address[vertices[v].bit], v == root ? no_qubit : low});
    walk.push_back({GateKind::x, low, high});
    enter(vertices[v].low, low);
    enter(vertices[v].high, high);
  }
  const auto write = [&] {
    for (int v = 0; v <= root; ++v) out.write(vertices[v].word, reached[v], sink);
  };

  for (const Gate& gate : walk) sink.add(gate);
  write();
  if (while_held) {
    while_held();
    write();
  }
  std::for_each(walk.rbegin(), walk.rend(), [&](const Gate& gate) { sink.add(gate); });
}

}  // namespace qlsbench::compiling
