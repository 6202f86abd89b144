#include "measure/factor/sparse_cholesky.hpp"

#include <amd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <new>
#include <utility>

#include "os/huge_pages.hpp"

namespace qlsbench::measuring {
namespace {

double diagonal_entry(const Block& block, int column) {
  for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
    if (block.rows[k] == column) return block.values[k];
  }
  return 0;
}

/// Turns a panel that has all its updates into columns of L. False unless every pivot is positive.
bool factor_panel(Eigen::Map<Eigen::MatrixXd> panel) {
  for (Eigen::Index j = 0; j < panel.cols(); ++j) {
    const Eigen::Index below = panel.rows() - j;
    for (Eigen::Index k = 0; k < j; ++k) {
      panel.col(j).tail(below) -= panel(j, k) * panel.col(k).tail(below);
    }
    if (!(panel(j, j) > 0)) return false;
    panel.col(j).tail(below) *= 1 / std::sqrt(panel(j, j));
  }
  return true;
}

}  // namespace

bool SparseCholesky::may_suit(const Block& block) {
  if (!block.symmetric) return false;
  const double first = diagonal_entry(block, 0);
  for (int column = 0; column < block.size(); ++column) {
    if (!(diagonal_entry(block, column) * first > 0)) return false;
  }
  return true;
}

SparseCholesky::SparseCholesky(const Block& block)
    : block_(block),
      sign_(std::copysign(1.0, diagonal_entry(block, 0))),
      order_(block.size()),
      places_(block.size()) {
  std::array<double, AMD_INFO> info{};
  if (amd_order(block.size(), block.starts.data(), block.rows.data(), order_.data(), nullptr,
                info.data()) < AMD_OK) {
    throw std::bad_alloc();
  }
  for (int j = 0; j < block.size(); ++j) places_[order_[j]] = j;
  constexpr double dense_speedup = 4;
  work_ = 2 * info[AMD_NMULTSUBS_LDL] / dense_speedup;
  bytes_ = (info[AMD_LNZ] + block.size()) * sizeof(double);
}

Factors::Result SparseCholesky::factor() try {
  pattern_ = find_supernodes(block_, order_, places_);
  values_.resize(static_cast<Eigen::Index>(pattern_.values));
  prefer_huge_pages(values_.data(), pattern_.values);
  int tallest = 0;
  int widest = 0;
  for (const Supernode& node : pattern_.nodes) {
    tallest = std::max(tallest, node.height);
    widest = std::max(widest, node.width);
  }
  scratch_.resize(Eigen::Index{tallest} * widest);
  permuted_.resize(block_.size());
  return factor_panels() ? Result::factored : Result::unsuitable;
} catch (const std::bad_alloc&) {
  return Result::out_of_memory;
}

SparseCholesky::Panel SparseCholesky::panel(const Supernode& node) {
  return {values_.data() + node.values_at, node.height, node.width};
}

const int* SparseCholesky::rows(const Supernode& node) const {
  return pattern_.rows.data() + node.rows_at;
}

void SparseCholesky::load_columns(const Supernode& node, const std::vector<int>& local_rows) {
  Panel target = panel(node);
  target.setZero();
  for (int j = 0; j < node.width; ++j) {
    const int column = order_[node.first + j];
    for (int k = block_.starts[column]; k < block_.starts[column + 1]; ++k) {
      const int row = places_[block_.rows[k]];
      if (row >= node.first + j) target(local_rows[row], j) = sign_ * block_.values[k];
    }
  }
}

/// `from` is the first of the earlier panel's rows that is a column of `node`. Returns the first
/// that lies past those.
int SparseCholesky::subtract_update(const Supernode& node, const Supernode& earlier, int from,
                                    const std::vector<int>& local_rows) {
  const int* const source_rows = rows(earlier) + from;
  const int height = earlier.height - from;
  int width = 0;
  while (width < height && source_rows[width] < node.first + node.width) ++width;

  const Panel source = panel(earlier);
  Panel update(scratch_.data(), height, width);
  update.noalias() = source.bottomRows(height) * source.middleRows(from, width).transpose();
  Panel target = panel(node);
  for (int j = 0; j < width; ++j) {
    double* const column = &target(0, source_rows[j] - node.first);
    for (int i = j; i < height; ++i) column[local_rows[source_rows[i]]] -= update(i, j);
  }
  return from + width;
}

// Left-looking: a finished panel waits in the list of the next column that it updates.
bool SparseCholesky::factor_panels() {
  const std::vector<Supernode>& nodes = pattern_.nodes;
  std::vector<int> first_waiting(block_.size(), none);
  std::vector<int> next_waiting(nodes.size(), none);
  std::vector<int> next_row(nodes.size());
  const auto enqueue = [&](int index, int row) {
    next_row[index] = row;
    if (row == nodes[index].height) return;
    next_waiting[index] = std::exchange(first_waiting[rows(nodes[index])[row]], index);
  };

  std::vector<int> local_rows(block_.size());
  for (int index = 0; index < std::ssize(nodes); ++index) {
    const Supernode& node = nodes[index];
    for (int i = 0; i < node.height; ++i) local_rows[rows(node)[i]] = i;
    load_columns(node, local_rows);
    for (int column = node.first; column < node.first + node.width; ++column) {
      while (first_waiting[column] != none) {
        const int earlier = first_waiting[column];
        first_waiting[column] = next_waiting[earlier];
        enqueue(earlier, subtract_update(node, nodes[earlier], next_row[earlier], local_rows));
      }
    }
    if (!factor_panel(panel(node))) return false;
    enqueue(index, node.width);
  }
  return true;
}

void SparseCholesky::solve(Side /*side*/, Vector& b) {
  Vector& x = permuted_;
  for (int j = 0; j < block_.size(); ++j) x[j] = sign_ * b[order_[j]];
  for (const Supernode& node : pattern_.nodes) {
    const Panel l = panel(node);
    const int* const at = rows(node);
    auto part = scratch_.head(node.height);
    for (int i = 0; i < node.height; ++i) part[i] = x[at[i]];
    for (int j = 0; j < node.width; ++j) {
      const int below = node.height - j - 1;
      part[j] /= l(j, j);
      part.tail(below) -= part[j] * l.col(j).tail(below);
    }
    for (int i = 0; i < node.height; ++i) x[at[i]] = part[i];
  }
  for (auto node = pattern_.nodes.rbegin(); node != pattern_.nodes.rend(); ++node) {
    const Panel l = panel(*node);
    const int* const at = rows(*node);
    auto part = scratch_.head(node->height);
    for (int i = 0; i < node->height; ++i) part[i] = x[at[i]];
    for (int j = node->width - 1; j >= 0; --j) {
      const int below = node->height - j - 1;
      part[j] = (part[j] - l.col(j).tail(below).dot(part.tail(below))) / l(j, j);
      x[node->first + j] = part[j];
    }
  }
  for (int j = 0; j < block_.size(); ++j) b[order_[j]] = x[j];
}

}  // namespace qlsbench::measuring
