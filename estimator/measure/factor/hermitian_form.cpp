#include "measure/factor/hermitian_form.hpp"

#include <algorithm>
#include <complex>
#include <limits>
#include <new>
#include <vector>

#include "measure/factor/factors.hpp"

namespace qlsbench::measuring {
namespace {

/// Sums up the lower triangle of a Hermitian matrix, a column at a time.
template <class Scalar>
class TriangleBuilder {
 public:
  TriangleBuilder(int order, Eigen::SparseMatrix<double>& triangle)
      : sums_(order), last_column_(order, none), triangle_(triangle) {}

  void add(int row, Scalar value) {
    if (row < column_) return;
    if (last_column_[row] != column_) rows_.push_back(row);
    last_column_[row] = column_;
    sums_[row] += value;
  }

  void end_column() {
    add(column_, 0);
    std::ranges::sort(rows_);
    write_column();
    for (const int row : rows_) sums_[row] = 0;
    rows_.clear();
    ++column_;
  }

 private:
  void write_column() {
    if constexpr (std::is_same_v<Scalar, double>) {
      triangle_.startVec(column_);
      for (const int row : rows_) triangle_.insertBack(row, column_) = sums_[row];
    } else {
      // Each a + ib becomes [[a, −b], [b, a]].
      for (const int part : {0, 1}) {
        const int column = 2 * column_ + part;
        triangle_.startVec(column);
        triangle_.insertBack(column, column) = sums_[column_].real();
        for (const int row : std::span(rows_).subspan(1)) {
          const Scalar z = sums_[row];
          triangle_.insertBack(2 * row, column) = part == 0 ? z.real() : -z.imag();
          triangle_.insertBack(2 * row + 1, column) = part == 0 ? z.imag() : z.real();
        }
      }
    }
  }

  std::vector<Scalar> sums_;
  std::vector<int> last_column_;  ///< in which each row had an entry
  std::vector<int> rows_;
  int column_ = 0;
  Eigen::SparseMatrix<double>& triangle_;
};

template <class Scalar>
void build_triangle(const Block& block, const Scalar* values, Form form,
                    Eigen::SparseMatrix<double>& triangle) {
  using Matrix = Eigen::SparseMatrix<Scalar>;
  const int n = block.order();
  const Eigen::Map<const Matrix> a(n, n, std::ssize(block.rows), block.starts.data(),
                                   block.rows.data(), values);
  TriangleBuilder<Scalar> builder(n, triangle);
  const auto add_column = [&](int column, Scalar weight) {
    for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
      builder.add(block.rows[k], weight * values[k]);
    }
  };
  const bool is_itself = form == Form::plain && block.symmetry == Symmetry::exact;
  const Matrix adjoint = is_itself ? Matrix(n, n) : Matrix(a.adjoint());
  for (int column = 0; column < n; ++column) {
    // The mean of a nearly Hermitian A and Aᴴ has A's extreme singular values to second order.
    if (form == Form::plain) add_column(column, is_itself ? 1 : 0.5);
    for (typename Matrix::InnerIterator it(adjoint, column); it; ++it) {
      if (form == Form::plain) builder.add(it.index(), 0.5 * it.value());
      if (form == Form::gram) add_column(it.index(), it.value());
    }
    builder.end_column();
  }
}

}  // namespace

double triangle_entries_bound(const Block& block, Form form) {
  const double n = block.order();
  double entries = n + static_cast<double>(block.rows.size());
  if (form == Form::gram) {
    entries = n;
    for (int column = 0; column < block.order(); ++column) {
      const double count = block.starts[column + 1] - block.starts[column];
      entries += count * (count - 1) / 2;
    }
  }
  return block.is_complex ? 4 * entries : entries;
}

Eigen::SparseMatrix<double> lower_triangle(const Block& block, Form form) {
  const double size = block.size();
  const double entries = std::min(triangle_entries_bound(block, form), size * (size + 1) / 2);
  // Ordering the triangle takes twice its own twelve bytes an entry.
  if (entries > std::numeric_limits<int>::max() || !fits_in_memory(36 * entries)) {
    throw std::bad_alloc();
  }
  Eigen::SparseMatrix<double> triangle(block.size(), block.size());
  triangle.reserve(static_cast<Eigen::Index>(entries));
  block.with_entries([&](const auto* values) { build_triangle(block, values, form, triangle); });
  triangle.finalize();
  return triangle;
}

}  // namespace qlsbench::measuring
