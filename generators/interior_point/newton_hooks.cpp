#include "newton_hooks.hpp"

#include <glpk.h>

#include <optional>
#include <vector>

static_assert(GLP_MAJOR_VERSION == 5 && GLP_MINOR_VERSION == 0,
              "the private functions declared here are those of GLPK 5.0");

namespace qlsbench::interior_point {
namespace {

/// A symmetric matrix in GLPK's arrays, which count from 1: what lies above the diagonal, by rows.
struct UpperTriangle {
  int size;
  const int* starts;
  const int* columns;
  const double* values;
  const double* diagonal;

  [[nodiscard]] Eigen::SparseMatrix<double> whole() const {
    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(starts[size + 1] + size);
    for (int i = 1; i <= size; ++i) {
      if (diagonal[i] != 0) entries.emplace_back(i - 1, i - 1, diagonal[i]);
      for (int t = starts[i]; t < starts[i + 1]; ++t) {
        if (values[t] != 0) entries.emplace_back(i - 1, columns[t] - 1, values[t]);
      }
    }
    Eigen::SparseMatrix<double> upper(size, size);
    upper.setFromTriplets(entries.begin(), entries.end());
    // Transposing sorts the entries of each column.
    Eigen::SparseMatrix<double> both;
    both = upper.selfadjointView<Eigen::Upper>();
    return both.transpose();
  }
};

struct Listening {
  const NewtonListener& listener;
  int iteration = -1;
  std::optional<UpperTriangle> awaiting_rhs = {};
};

thread_local Listening* listening = nullptr;

}  // namespace

void listen(const NewtonListener& listener, const std::function<void()>& solve) {
  Listening state{listener};
  listening = &state;
  try {
    solve();
  } catch (...) {
    listening = nullptr;
    throw;
  }
  listening = nullptr;
}

// NOLINTBEGIN(readability-identifier-naming): GLPK and the linker's --wrap choose these names.
extern "C" {

int* __real__glp_mat_chol_symbolic(int n, int* s_ptr, int* s_ind, int* u_ptr);
void __real__glp_mat_adat_numeric(int m, int n, int* order, int* a_ptr, int* a_ind, double* a_val,
                                  double* d_diag, int* s_ptr, int* s_ind, double* s_val,
                                  double* s_diag);
void __real__glp_mat_ut_solve(int n, int* u_ptr, int* u_ind, double* u_val, double* u_diag,
                              double* x);

int* __wrap__glp_mat_chol_symbolic(int n, int* s_ptr, int* s_ind, int* u_ptr) {
  int* pattern = __real__glp_mat_chol_symbolic(n, s_ptr, s_ind, u_ptr);
  if (listening != nullptr) listening->listener.on_pattern(std::int64_t{n} + u_ptr[n + 1] - 1);
  return pattern;
}

void __wrap__glp_mat_adat_numeric(int m, int n, int* order, int* a_ptr, int* a_ind, double* a_val,
                                  double* d_diag, int* s_ptr, int* s_ind, double* s_val,
                                  double* s_diag) {
  if (listening != nullptr) {
    listening->listener.on_iteration(++listening->iteration);
    if (listening->iteration > 0) listening->awaiting_rhs = {m, s_ptr, s_ind, s_val, s_diag};
  }
  __real__glp_mat_adat_numeric(m, n, order, a_ptr, a_ind, a_val, d_diag, s_ptr, s_ind, s_val,
                               s_diag);
}

// An iteration solves twice with one matrix: first for the predictor, then for the corrector.
void __wrap__glp_mat_ut_solve(int n, int* u_ptr, int* u_ind, double* u_val, double* u_diag,
                              double* x) {
  if (listening != nullptr && listening->awaiting_rhs) {
    const RealSystem system{listening->awaiting_rhs->whole(), Eigen::VectorXd::Map(x + 1, n)};
    listening->awaiting_rhs.reset();
    listening->listener.on_system(listening->iteration, system);
  }
  __real__glp_mat_ut_solve(n, u_ptr, u_ind, u_val, u_diag, x);
}
}
// NOLINTEND(readability-identifier-naming)

}  // namespace qlsbench::interior_point
