#include <algorithm>
#include <cstddef>
#include <new>

#include "measure/progress.hpp"
#include "measure/pseudo_inverse/range_split.hpp"
#include "os/memory.hpp"
#include "os/no_fork.hpp"

namespace qlsbench::measuring {
namespace {

// Our own copy of LAPACK (cmake/mumps.cmake). The last arguments are the lengths of Fortran's
// strings. NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void qlsbench_dgebrd_(const int* m, const int* n, double* a, const int* lda, double* d, double* e,
                      double* tauq, double* taup, double* work, const int* lwork, int* info);
void qlsbench_dormbr_(const char* vect, const char* side, const char* trans, const int* m,
                      const int* n, const int* k, const double* a, const int* lda,
                      const double* tau, double* c, const int* ldc, double* work, const int* lwork,
                      int* info, std::size_t, std::size_t, std::size_t);
void qlsbench_dbdsqr_(const char* uplo, const int* n, const int* ncvt, const int* nru,
                      const int* ncc, double* d, double* e, double* vt, const int* ldvt, double* u,
                      const int* ldu, double* c, const int* ldc, double* work, int* info,
                      std::size_t);
}
// NOLINTEND(readability-identifier-naming)

/// The singular values of A = UΣVᵀ, falling. Overwrites c with Uᵀc. U is formed only if `u` is
/// given.
std::optional<Eigen::VectorXd> singular_values(Eigen::MatrixXd a, Eigen::MatrixXd& c,
                                               Eigen::MatrixXd* u) {
  const auto m = static_cast<int>(a.rows());
  const auto n = static_cast<int>(a.cols());
  const auto sides = static_cast<int>(c.cols());
  const int size = std::min(m, n);
  const int room = std::min(size, 64) * (m + n + sides) + 8192;  // for blocks of 64
  const int none = 0;
  const int one = 1;
  Eigen::VectorXd sigma(size), off_diagonal(size), left(size), right(size), work(room);
  int info = 0;
  const NoFork no_fork;  // OpenBLAS locks its table of buffers.
  qlsbench_dgebrd_(&m, &n, a.data(), &m, sigma.data(), off_diagonal.data(), left.data(),
                   right.data(), work.data(), &room, &info);
  qlsbench_dormbr_("Q", "L", "T", &m, &sides, &n, a.data(), &m, left.data(), c.data(), &m,
                   work.data(), &room, &info, 1, 1, 1);
  if (u != nullptr) {
    u->setIdentity(m, size);
    qlsbench_dormbr_("Q", "L", "N", &m, &size, &n, a.data(), &m, left.data(), u->data(), &m,
                     work.data(), &room, &info, 1, 1, 1);
  }
  qlsbench_dbdsqr_(m >= n ? "U" : "L", &size, &none, u ? &m : &none, &sides, sigma.data(),
                   off_diagonal.data(), nullptr, &one, u ? u->data() : nullptr, &m, c.data(), &m,
                   work.data(), &info, 1);
  return info == 0 ? std::optional(sigma) : std::nullopt;
}

}  // namespace

std::optional<RangeSplit> split_densely(const LeastSquaresProblem& problem) {
  // OpenBLAS waits for ever for a buffer that it cannot get.
  constexpr double blas_buffers = 350e6;
  const double bytes = 8 * static_cast<double>(problem.matrix.rows() * problem.matrix.cols());
  if (bytes > free_memory() || bytes + blas_buffers > free_address_space()) throw std::bad_alloc();
  const Step step("finding the singular values");
  const Stopwatch watch;
  Eigen::MatrixXd c = problem.rhs;
  Eigen::MatrixXd u;
  const auto sigma = singular_values(problem.matrix, c, problem.wants_projections ? &u : nullptr);
  if (!sigma) return {};
  const Eigen::Index rank = (sigma->array() > problem.cutoff * (*sigma)[0]).count();
  RangeSplit split{.sigma_max = (*sigma)[0],
                   .sigma_min = (*sigma)[rank - 1],
                   .largest_cut = rank < sigma->size() ? (*sigma)[rank] : 0,
                   .rank = rank,
                   .seconds = watch.seconds()};
  for (const auto& column : c.colwise()) {
    split.rhs.push_back({.solution = column.head(rank).cwiseQuotient(sigma->head(rank)).norm(),
                         .projection = column.head(rank).norm(),
                         .residual = column.tail(c.rows() - rank).norm()});
    if (problem.wants_projections)
      split.rhs.back().projected = u.leftCols(rank) * column.head(rank);
  }
  return split;
}

}  // namespace qlsbench::measuring
