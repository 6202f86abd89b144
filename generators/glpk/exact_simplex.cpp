#include "glpk/exact_simplex.hpp"

#include <gmp.h>

#include <cmath>
#include <cstddef>

#include "glpk/environment.hpp"

namespace qlsbench::glpk {
namespace {

thread_local double exact_work_left = 0;

/// Only GLPK uses GMP here. With GLPK's memory, the numbers of an aborted run are freed too.
[[maybe_unused]] const bool gmp_uses_glpk_memory = [] {
  mp_set_memory_functions([](std::size_t bytes) { return glp_alloc(1, static_cast<int>(bytes)); },
                          [](void* old, std::size_t, std::size_t bytes) {
                            return glp_realloc(old, 1, static_cast<int>(bytes));
                          },
                          [](void* old, std::size_t) { glp_free(old); });
  return true;
}();

}  // namespace

int exact_simplex(glp_prob* problem, const glp_smcp& settings, double most_work) {
  // GLPK refuses a model without rows or columns. A free row and a column fixed at 0 change
  // nothing.
  if (glp_get_num_rows(problem) == 0) glp_add_rows(problem, 1);
  if (glp_get_num_cols(problem) == 0) glp_add_cols(problem, 1);
  exact_work_left = most_work;
  return glp_exact(problem, &settings);
}

// NOLINTBEGIN(readability-identifier-naming): the libraries and the linker's --wrap choose these.
extern "C" {

void __real___gmpq_mul(mpq_ptr product, mpq_srcptr a, mpq_srcptr b);
int __real__glp_fp2rat(double x, double error, double* p, double* q);

// A limit on iterations would not bound the work, as the fractions can grow without end.
void __wrap___gmpq_mul(mpq_ptr product, mpq_srcptr a, mpq_srcptr b) {
  __real___gmpq_mul(product, a, b);
  const auto words =
      static_cast<double>(mpz_size(mpq_numref(product)) + mpz_size(mpq_denref(product)));
  exact_work_left -= 1 + words + words * words / 100;
  if (exact_work_left < 0) throw Aborted();
}

// GLPK replaces each mantissa x by a fraction within 1e-10, and so would solve another model. Its
// fraction is taken only if it rounds to x, as 4/5 does to 0.8.
int __wrap__glp_fp2rat(double x, double error, double* p, double* q) {
  const int steps = __real__glp_fp2rat(x, error, p, q);
  if (*p / *q != x) {
    *q = std::ldexp(1, 53);
    *p = x * *q;
  }
  return steps;
}
}
// NOLINTEND(readability-identifier-naming)

}  // namespace qlsbench::glpk
