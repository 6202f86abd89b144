#include "measure/components.hpp"

#include <algorithm>
#include <cmath>

#include "os/huge_pages.hpp"

namespace qlsbench::measuring {
namespace {

/// An entry of b this small cannot change ‖x‖, and its square could underflow.
constexpr double negligible = 1e-50;

// Rows that share a column form a tree, whose root is its first row and holds minus its size.

int find_root(std::vector<int>& parents, int row) {
  while (parents[row] >= 0) {
    if (parents[parents[row]] >= 0) parents[row] = parents[parents[row]];
    row = parents[row];
  }
  return row;
}

int join_roots(std::vector<int>& parents, int one, int other) {
  if (one == other) return one;
  if (other < one) std::swap(one, other);
  parents[one] += parents[other];
  parents[other] = one;
  return one;
}

template <class Element>
void make_room(std::vector<Element>& array, std::size_t size) {
  array.clear();
  array.reserve(size);
  prefer_huge_pages(array.data(), size);
  array.resize(size);
}

}  // namespace

Components::Components(const RealSystem& system, Scales scales, bool symmetric)
    : system_(system), scales_(scales), symmetric_(symmetric) {
  const int n = static_cast<int>(system.matrix.cols());
  const int* const starts = system.matrix.outerIndexPtr();
  const int* const rows = system.matrix.innerIndexPtr();
  const double* const values = system.matrix.valuePtr();
  std::vector<int> parents(n, -1);
  std::vector<int> anchors(n);  // where each column's first nonzero is stored
  for (int column = 0; column < n; ++column) {
    const int end = starts[column + 1];
    int k = starts[column];
    while (k < end && values[k] == 0) ++k;
    if (k == end) {
      all_square_ = false;
      return;
    }
    anchors[column] = k;
    if (k + 1 == end) continue;
    for (int root = find_root(parents, rows[k]); ++k < end;) {
      if (values[k] != 0) root = join_roots(parents, root, find_root(parents, rows[k]));
    }
  }
  group(parents, anchors);
}

/// Sorts the rows and the columns by component, keeping their order within each.
void Components::group(std::vector<int>& parents, const std::vector<int>& anchors) {
  const int n = static_cast<int>(parents.size());
  // `parents` becomes each row's component. A parent comes before its children.
  std::vector<int>& components = parents;
  starts_.push_back(0);
  std::vector<int> next;  // each component's first free place
  rows_.resize(n);
  local_rows_.resize(n);
  for (int row = 0; row < n; ++row) {
    const int parent = parents[row];
    if (parent == -1) continue;  // alone, and -1 is `none`
    if (parent < 0) {
      next.push_back(starts_.back());
      starts_.push_back(starts_.back() - parent);
    }
    const int component = components[row] = parent < 0 ? count() - 1 : components[parent];
    local_rows_[row] = next[component] - starts_[component];
    rows_[next[component]++] = row;
  }

  // As rows and columns are equally many, all blocks are square if none has a column too many.
  columns_.resize(starts_.back());
  std::copy(starts_.begin(), starts_.end() - 1, next.begin());
  const int* const rows = system_.matrix.innerIndexPtr();
  const double* const values = system_.matrix.valuePtr();
  Totals totals;
  for (int column = 0; column < n && all_square_; ++column) {
    const int row = rows[anchors[column]];
    if (const int component = components[row]; component != none) {
      all_square_ = next[component] < starts_[component + 1];
      if (all_square_) columns_[next[component]++] = column;
    } else {
      all_square_ = local_rows_[row]++ == 0;
      const double entry = std::abs(values[anchors[column]]) * scales_.matrix;
      const double x = system_.rhs[row] * scales_.rhs / entry;
      totals.sigma_max = std::max(totals.sigma_max, entry);
      totals.sigma_min = std::min(totals.sigma_min, entry);
      totals.solution_squared += x * x;
    }
  }
  singletons_ = totals;
}

void Components::extract(int component, Block& block) const {
  const int first = starts_[component];
  const int size = starts_[component + 1] - first;
  const int* const columns = columns_.data() + first;
  const int* const starts = system_.matrix.outerIndexPtr();
  const int* const rows = system_.matrix.innerIndexPtr();
  const double* const values = system_.matrix.valuePtr();

  int stored = 0;
  for (int j = 0; j < size; ++j) stored += starts[columns[j] + 1] - starts[columns[j]];
  block.starts.resize(size + 1);
  make_room(block.rows, stored);
  make_room(block.values, stored);
  block.rhs.resize(size);
  int nnz = 0;
  for (int j = 0; j < size; ++j) {
    for (int k = starts[columns[j]], end = starts[columns[j] + 1]; k < end; ++k) {
      if (values[k] == 0) continue;
      block.rows[nnz] = local_rows_[rows[k]];
      block.values[nnz++] = values[k] * scales_.matrix;
    }
    block.starts[j + 1] = nnz;
    const double b = system_.rhs[rows_[first + j]] * scales_.rhs;
    block.rhs[j] = std::abs(b) < negligible ? 0 : b;
  }
  block.rows.resize(nnz);
  block.values.resize(nnz);
  // A symmetric matrix may also have blocks off its diagonal, which mirror each other.
  block.symmetric = symmetric_ && std::equal(columns, columns + size, rows_.begin() + first);
}

}  // namespace qlsbench::measuring
