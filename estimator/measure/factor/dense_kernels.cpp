// MUMPS's matrix products and triangular solves pass through here on their way to OpenBLAS: see
// cmake/mumps.cmake. How a call is divided depends on its sizes alone, so the bits do not depend
// on the cores that are free.

#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "os/second_core.hpp"

namespace {

using Complex = std::complex<double>;
/// Passed as C passes a complex number.
struct PlainComplex {
  double real;
  double imaginary;
};
using Flag = const char*;
using Size = const int*;

template <class T>
using Gemm = void(Flag, Flag, Size, Size, Size, const T*, const T*, Size, const T*, Size, const T*,
                  T*, Size);
template <class T>
using Gemv = void(Flag, Size, Size, const T*, const T*, Size, const T*, Size, const T*, T*, Size);
template <class T>
using Trsm = void(Flag, Flag, Flag, Flag, Size, Size, const T*, const T*, Size, T*, Size);
template <class T>
using Trsv = void(Flag, Flag, Flag, Size, const T*, Size, T*, Size);

}  // namespace

extern "C" {
// NOLINTBEGIN(readability-identifier-naming)
Gemm<double> dgemm_;
Gemm<Complex> zgemm_;
Gemv<double> dgemv_;
Gemv<Complex> zgemv_;
Trsm<double> dtrsm_;
Trsm<Complex> ztrsm_;
Trsv<double> dtrsv_;
// NOLINTEND(readability-identifier-naming)
}

namespace {

constexpr int unit_stride = 1;

// Each takes some tens of microseconds.
constexpr double flops_worth_sharing = 1e6;
constexpr double bytes_worth_sharing = 1e6;

template <class T>
constexpr double flops_a_product = sizeof(T) == sizeof(double) ? 2 : 8;

bool is(Flag flag, char capital) {
  return (*flag & ~0x20) == capital;
}

/// Calls `part(first, count)` on the two halves of a range, at once.
template <class Part>
void in_halves(int size, const Part& part) {
  const int half = size / 8 * 4;
  qlsbench::run_together([&] { part(std::ptrdiff_t{half}, size - half); },
                         [&] { part(std::ptrdiff_t{0}, half); });
}

/// OpenBLAS 0.3.21 reads one entry past the end of x, so this gives it a longer copy.
void padded_zgemv(Flag op, Size m, Size n, const Complex* alpha, const Complex* a, Size lda,
                  const Complex* x, Size x_stride, const Complex* beta, Complex* y, Size y_stride) {
  thread_local std::vector<Complex> copy;
  copy.assign(x, x + (is(op, 'N') ? *n : *m));
  copy.emplace_back();
  zgemv_(op, m, n, alpha, a, lda, copy.data(), x_stride, beta, y, y_stride);
}

/// C = α op(A) op(B) + βC.
template <class T, Gemm<T> Matrices, Gemv<T> Column>
void multiply(Flag op_a, Flag op_b, Size m, Size n, Size k, const T* alpha, const T* a, Size lda,
              const T* b, Size ldb, const T* beta, T* c, Size ldc) {
  const bool plain_a = is(op_a, 'N');
  const bool plain_b = is(op_b, 'N');
  if (*n == 1 && *k > 0 && plain_b) {
    // For one column, the general routine spends most of its time in copying A.
    const auto part = [&](std::ptrdiff_t first, int rows) {
      Column(op_a, plain_a ? &rows : k, plain_a ? k : &rows, alpha,
             a + first * (plain_a ? 1 : *lda), lda, b, &unit_stride, beta, c + first, &unit_stride);
    };
    if (double{sizeof(T)} * *m * *k < bytes_worth_sharing) return part(0, *m);
    in_halves(*m, part);
  } else if (flops_a_product<T> * *m * *n * *k < flops_worth_sharing) {
    Matrices(op_a, op_b, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
  } else if (*m > *n) {
    in_halves(*m, [&](std::ptrdiff_t first, int rows) {
      Matrices(op_a, op_b, &rows, n, k, alpha, a + first * (plain_a ? 1 : *lda), lda, b, ldb, beta,
               c + first, ldc);
    });
  } else {
    in_halves(*n, [&](std::ptrdiff_t first, int columns) {
      Matrices(op_a, op_b, m, &columns, k, alpha, a, lda, b + first * (plain_b ? *ldb : 1), ldb,
               beta, c + first * *ldc, ldc);
    });
  }
}

/// B = α op(A)⁻¹B or αB op(A)⁻¹, for a triangular A.
template <class T, Trsm<T> Matrices>
void divide(Flag side, Flag triangle, Flag op, Flag diagonal, Size m, Size n, const T* alpha,
            const T* a, Size lda, T* b, Size ldb) {
  const bool left = is(side, 'L');
  if (flops_a_product<T> * *m * *n * (left ? *m : *n) < flops_worth_sharing) {
    Matrices(side, triangle, op, diagonal, m, n, alpha, a, lda, b, ldb);
  } else {
    in_halves(left ? *n : *m, [&](std::ptrdiff_t first, int count) {
      Matrices(side, triangle, op, diagonal, left ? m : &count, left ? &count : n, alpha, a, lda,
               b + first * (left ? *ldb : 1), ldb);
    });
  }
}

}  // namespace

extern "C" {

/// OpenBLAS starts its threads as the program is loaded, unless this variable tells it not to.
const char* qlsbench_diverted_getenv(const char* name) {
  return std::string_view(name) == "OPENBLAS_NUM_THREADS" ? "1" : std::getenv(name);
}

/// The C library's guards against overflow with every call, which the search for pivots feels.
double qlsbench_diverted_cabs(PlainComplex z) {
  const double square = z.real * z.real + z.imaginary * z.imaginary;
  return std::isnormal(square) ? std::sqrt(square) : std::hypot(z.real, z.imaginary);
}

void qlsbench_diverted_dgemm(Flag op_a, Flag op_b, Size m, Size n, Size k, const double* alpha,
                             const double* a, Size lda, const double* b, Size ldb,
                             const double* beta, double* c, Size ldc) {
  multiply<double, dgemm_, dgemv_>(op_a, op_b, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
}

void qlsbench_diverted_zgemm(Flag op_a, Flag op_b, Size m, Size n, Size k, const Complex* alpha,
                             const Complex* a, Size lda, const Complex* b, Size ldb,
                             const Complex* beta, Complex* c, Size ldc) {
  multiply<Complex, zgemm_, padded_zgemv>(op_a, op_b, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
}

void qlsbench_diverted_dtrsm(Flag side, Flag triangle, Flag op, Flag diagonal, Size m, Size n,
                             const double* alpha, const double* a, Size lda, double* b, Size ldb) {
  if (is(side, 'L') && *n == 1 && *alpha == 1) {
    dtrsv_(triangle, op, diagonal, m, a, lda, b, &unit_stride);
  } else {
    divide<double, dtrsm_>(side, triangle, op, diagonal, m, n, alpha, a, lda, b, ldb);
  }
}

void qlsbench_diverted_ztrsm(Flag side, Flag triangle, Flag op, Flag diagonal, Size m, Size n,
                             const Complex* alpha, const Complex* a, Size lda, Complex* b,
                             Size ldb) {
  divide<Complex, ztrsm_>(side, triangle, op, diagonal, m, n, alpha, a, lda, b, ldb);
}
}
