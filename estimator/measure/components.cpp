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

template <class Scalar>
Components<Scalar>::Components(const Eigen::SparseMatrix<Scalar>& matrix, double scale,
                               Symmetry symmetry, const Eigen::MatrixX<Scalar>& rhs)
    : matrix_(matrix), scale_(scale), symmetry_(symmetry), rhs_(rhs) {
  const int n = static_cast<int>(matrix.cols());
  const int* const starts = matrix.outerIndexPtr();
  const int* const rows = matrix.innerIndexPtr();
  const Scalar* const values = matrix.valuePtr();
  std::vector<int> parents(n, -1);
  std::vector<int> anchors(n);  // where each column's first nonzero is stored
  for (int column = 0; column < n; ++column) {
    const int end = starts[column + 1];
    int k = starts[column];
    while (k < end && values[k] == Scalar(0)) ++k;
    if (k == end) {
      all_square_ = false;
      return;
    }
    anchors[column] = k;
    if (k + 1 == end) continue;
    for (int root = find_root(parents, rows[k]); ++k < end;) {
      if (values[k] != Scalar(0)) root = join_roots(parents, root, find_root(parents, rows[k]));
    }
  }
  group(parents, anchors);
}

/// Sorts the rows and the columns by component, keeping their order within each.
template <class Scalar>
void Components<Scalar>::group(std::vector<int>& parents, const std::vector<int>& anchors) {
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
  const int* const rows = matrix_.innerIndexPtr();
  const Scalar* const values = matrix_.valuePtr();
  // A simplex basis is mostly singletons, so the sums for them and the first b stay in registers.
  double largest = 0;
  double least = singletons_.sigma_min;
  double first_squared = 0;
  Vector squares = Vector::Zero(rhs_.cols());
  for (int column = 0; column < n && all_square_; ++column) {
    const int row = rows[anchors[column]];
    if (const int component = components[row]; component != none) {
      all_square_ = next[component] < starts_[component + 1];
      if (all_square_) columns_[next[component]++] = column;
    } else {
      all_square_ = local_rows_[row]++ == 0;
      const double entry = std::abs(values[anchors[column]] * scale_);
      largest = std::max(largest, entry);
      least = std::min(least, entry);
      first_squared += std::norm(rhs_(row, 0) / entry);
      for (Eigen::Index i = 1; i < squares.size(); ++i)
        squares[i] += std::norm(rhs_(row, i) / entry);
    }
  }
  squares[0] = first_squared;
  singletons_ = {largest, least, std::move(squares), {largest, largest}};
}

template <class Scalar>
void Components<Scalar>::extract(int component, Block& block) const {
  const int first = starts_[component];
  const int size = starts_[component + 1] - first;
  const int* const columns = columns_.data() + first;
  const int* const starts = matrix_.outerIndexPtr();
  const int* const rows = matrix_.innerIndexPtr();
  const Scalar* const values = matrix_.valuePtr();

  int stored = 0;
  for (int j = 0; j < size; ++j) stored += starts[columns[j] + 1] - starts[columns[j]];
  block.starts.resize(size + 1);
  make_room(block.rows, stored);
  constexpr std::size_t width = Eigen::NumTraits<Scalar>::IsComplex ? 2 : 1;
  block.is_complex = width == 2;
  make_room(block.values, width * stored);
  auto* const entries = reinterpret_cast<Scalar*>(block.values.data());
  int nnz = 0;
  for (int j = 0; j < size; ++j) {
    for (int k = starts[columns[j]], end = starts[columns[j] + 1]; k < end; ++k) {
      if (values[k] == Scalar(0)) continue;
      block.rows[nnz] = local_rows_[rows[k]];
      entries[nnz++] = values[k] * scale_;
    }
    block.starts[j + 1] = nnz;
  }
  block.rows.resize(nnz);
  block.values.resize(width * nnz);

  block.rhs.resize(width * size * rhs_.cols());
  auto* b = reinterpret_cast<Scalar*>(block.rhs.data());
  for (Eigen::Index i = 0; i < rhs_.cols(); ++i) {
    for (int j = 0; j < size; ++j) *b++ = rhs_(rows_[first + j], i);
  }
  for (double& part : block.rhs) part = std::abs(part) < negligible ? 0 : part;
  // A Hermitian matrix may also have blocks off its diagonal, which mirror each other.
  const bool on_diagonal = std::equal(columns, columns + size, rows_.begin() + first);
  block.symmetry = on_diagonal ? symmetry_ : Symmetry::absent;
}

template class Components<double>;
template class Components<std::complex<double>>;

}  // namespace qlsbench::measuring
