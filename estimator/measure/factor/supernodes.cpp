#include "measure/factor/supernodes.hpp"

#include <algorithm>

namespace qlsbench::measuring {
namespace {

/// Wide enough for fast matrix products, and narrow enough to be factored column by column.
constexpr int max_width = 48;

}  // namespace

// Column j of the factor has the rows of A's, and those of its children: the earlier columns whose
// first row below the diagonal is j.
FactorPattern find_supernodes(const Block& block, const std::vector<int>& order,
                              const std::vector<int>& places) {
  FactorPattern pattern;
  std::vector<Supernode>& nodes = pattern.nodes;
  std::vector<int> first_child(block.size(), none);  // a finished node, for each column
  std::vector<int> next_sibling(block.size(), none);
  std::vector<int> last_holder(block.size(), none);  // the latest node to have each row

  // Visits with repeats, until `visit` returns false.
  const auto all_rows_of = [&](int j, const auto& visit) {
    for (int k = block.starts[order[j]]; k < block.starts[order[j] + 1]; ++k) {
      if (places[block.rows[k]] > j && !visit(places[block.rows[k]])) return false;
    }
    for (int child = first_child[j]; child != none; child = next_sibling[child]) {
      for (int i = nodes[child].width; i < nodes[child].height; ++i) {
        if (!visit(pattern.rows[nodes[child].rows_at + i])) return false;
      }
    }
    return true;
  };

  for (int j = 0; j < block.size();) {
    const int index = static_cast<int>(nodes.size());
    Supernode node{.first = j, .rows_at = pattern.rows.size(), .values_at = pattern.values};
    const auto holds = [&](int row) { return last_holder[row] == index; };
    const auto take = [&](int row) {
      if (!holds(row)) pattern.rows.push_back(row);
      last_holder[row] = index;
      return true;
    };
    take(j);
    all_rows_of(j, take);
    std::sort(pattern.rows.begin() + static_cast<std::ptrdiff_t>(node.rows_at), pattern.rows.end());
    node.height = static_cast<int>(pattern.rows.size() - node.rows_at);

    while (++j < block.size() && node.width < max_width && holds(j) && all_rows_of(j, holds)) {
      ++node.width;
    }
    if (node.width < node.height) {
      const int parent = pattern.rows[node.rows_at + node.width];
      next_sibling[index] = first_child[parent];
      first_child[parent] = index;
    }
    pattern.values += static_cast<std::size_t>(node.width) * node.height;
    nodes.push_back(node);
  }
  return pattern;
}

}  // namespace qlsbench::measuring
