#include "measure/block.hpp"

#include <algorithm>
#include <cmath>

namespace qlsbench::measuring {
namespace {

inline double column_dot(const Block& block, int column, const double* x) {
  const int* const rows = block.rows.data();
  const double* const values = block.values.data();
  const int end = block.starts[column + 1];
  int k = block.starts[column];
  double sum = 0;
  // Four products an addition to `sum`, whose latency would otherwise set the pace.
  for (; k + 4 <= end; k += 4) {
    sum += (values[k] * x[rows[k]] + values[k + 1] * x[rows[k + 1]]) +
           (values[k + 2] * x[rows[k + 2]] + values[k + 3] * x[rows[k + 3]]);
  }
  for (; k < end; ++k) sum += values[k] * x[rows[k]];
  return sum;
}

}  // namespace

void multiply_transposed(const Block& block, const Vector& x, Vector& y) {
  for (int column = 0; column < block.size(); ++column) {
    y[column] = column_dot(block, column, x.data());
  }
}

void multiply_gram(const Block& block, const Vector& x, Vector& y) {
  y.setZero();
  for (int column = 0; column < block.size(); ++column) {
    const double weight = column_dot(block, column, x.data());
    for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
      y[block.rows[k]] += weight * block.values[k];
    }
  }
}

template <class Sum>
Vector residual(const Block& block, Side side, const Vector& x, const Vector& b) {
  Eigen::VectorX<Sum> sums = b.cast<Sum>();
  for (int column = 0; column < block.size(); ++column) {
    const int begin = block.starts[column];
    const int end = block.starts[column + 1];
    if (side == Side::plain) {
      const Sum weight = x[column];
      for (int k = begin; k < end; ++k) sums[block.rows[k]] -= weight * block.values[k];
    } else {
      Sum dot = 0;
      for (int k = begin; k < end; ++k) dot += Sum{x[block.rows[k]]} * block.values[k];
      sums[column] -= dot;
    }
  }
  return sums.template cast<double>();
}

template Vector residual<double>(const Block&, Side, const Vector&, const Vector&);
template Vector residual<long double>(const Block&, Side, const Vector&, const Vector&);

double norm_bound(const Block& block) {
  Vector row_sums = Vector::Zero(block.size());
  double largest_column_sum = 0;
  for (int column = 0; column < block.size(); ++column) {
    double sum = 0;
    for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
      sum += std::abs(block.values[k]);
      row_sums[block.rows[k]] += std::abs(block.values[k]);
    }
    largest_column_sum = std::max(largest_column_sum, sum);
  }
  return std::sqrt(largest_column_sum * row_sums.maxCoeff());
}

}  // namespace qlsbench::measuring
