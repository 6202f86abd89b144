#include "measure/block.hpp"

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace qlsbench::measuring {
namespace {

using Eigen::numext::conj;

// The standard complex product looks out for infinities, which takes longer than the product.
template <class Real>
Real times(Real a, Real b) {
  return a * b;
}

template <class Real>
std::complex<Real> times(std::complex<Real> a, std::complex<Real> b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

template <class Scalar>
inline Scalar column_dot(const Block& block, const Scalar* values, int column, const Scalar* x) {
  const int* const rows = block.rows.data();
  const auto term = [&](int k) { return times(Scalar(conj(values[k])), x[rows[k]]); };
  const int end = block.starts[column + 1];
  int k = block.starts[column];
  Scalar sum = 0;
  // Four products an addition to `sum`, whose latency would otherwise set the pace.
  for (; k + 4 <= end; k += 4) sum += (term(k) + term(k + 1)) + (term(k + 2) + term(k + 3));
  for (; k < end; ++k) sum += term(k);
  return sum;
}

/// Subtracts Ax or Aᴴx from `sums`.
template <class Scalar, class Sum>
void subtract_product(const Block& block, const Scalar* values, Side side, const Scalar* x,
                      Sum* sums) {
  for (int column = 0; column < block.order(); ++column) {
    const int begin = block.starts[column];
    const int end = block.starts[column + 1];
    if (side == Side::plain) {
      const Sum weight = x[column];
      for (int k = begin; k < end; ++k) sums[block.rows[k]] -= times(weight, Sum(values[k]));
    } else {
      Sum dot = 0;
      for (int k = begin; k < end; ++k) dot += times(Sum(x[block.rows[k]]), Sum(conj(values[k])));
      sums[column] -= dot;
    }
  }
}

}  // namespace

void multiply_adjoint(const Block& block, const Vector& x, Vector& y) {
  block.with_entries([&]<class Scalar>(const Scalar* values) {
    const auto* const from = reinterpret_cast<const Scalar*>(x.data());
    auto* const to = reinterpret_cast<Scalar*>(y.data());
    for (int column = 0; column < block.order(); ++column) {
      to[column] = column_dot(block, values, column, from);
    }
  });
}

void multiply_gram(const Block& block, const Vector& x, Vector& y) {
  y.setZero();
  block.with_entries([&]<class Scalar>(const Scalar* values) {
    const auto* const from = reinterpret_cast<const Scalar*>(x.data());
    auto* const to = reinterpret_cast<Scalar*>(y.data());
    for (int column = 0; column < block.order(); ++column) {
      const Scalar weight = column_dot(block, values, column, from);
      for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
        to[block.rows[k]] += times(weight, values[k]);
      }
    }
  });
}

template <class Sum>
Vector residual(const Block& block, Side side, const Vector& x, const Vector& b) {
  Eigen::VectorX<Sum> sums = b.cast<Sum>();
  block.with_entries([&]<class Scalar>(const Scalar* values) {
    using Wide = std::conditional_t<std::is_same_v<Scalar, double>, Sum, std::complex<Sum>>;
    subtract_product(block, values, side, reinterpret_cast<const Scalar*>(x.data()),
                     reinterpret_cast<Wide*>(sums.data()));
  });
  return sums.template cast<double>();
}

template Vector residual<double>(const Block&, Side, const Vector&, const Vector&);
template Vector residual<long double>(const Block&, Side, const Vector&, const Vector&);

LargestSums largest_sums(const Block& block) {
  Vector row_sums = Vector::Zero(block.order());
  double largest_column_sum = 0;
  block.with_entries([&](const auto* values) {
    for (int column = 0; column < block.order(); ++column) {
      double sum = 0;
      for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
        const double modulus = std::abs(values[k]);
        sum += modulus;
        row_sums[block.rows[k]] += modulus;
      }
      largest_column_sum = std::max(largest_column_sum, sum);
    }
  });
  return {largest_column_sum, row_sums.maxCoeff()};
}

bool may_be_definite(const Block& block) {
  if (!block.is_hermitian()) return false;
  const auto diagonal = [&](int column) {
    for (int k = block.starts[column]; k < block.starts[column + 1]; ++k) {
      if (block.rows[k] == column) return block.values[block.is_complex ? 2 * std::size_t(k) : k];
    }
    return 0.0;
  };
  const double sign = std::copysign(1.0, diagonal(0));
  for (int column = 0; column < block.order(); ++column) {
    if (!(sign * diagonal(column) > 0)) return false;
  }
  return true;
}

}  // namespace qlsbench::measuring
