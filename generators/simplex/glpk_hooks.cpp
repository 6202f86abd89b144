#include "glpk_hooks.hpp"

#include <glpk.h>

#include <algorithm>
#include <utility>

static_assert(GLP_MAJOR_VERSION == 5 && GLP_MINOR_VERSION == 0,
              "the private functions declared here are those of GLPK 5.0");

namespace {
thread_local qlsbench::simplex::GlpkHooks::State* active = nullptr;
}

// NOLINTBEGIN(readability-identifier-naming): GLPK and the linker's --wrap choose these names.
extern "C" {

void __real__glp_spx_change_basis(void* lp, int p, int p_flag, int q);
void __real__glp_bfd_ftran(void* factors, double* x);
void _glp_bfd_btran(void* factors, double* x);

void __wrap__glp_spx_change_basis(void* lp, int p, int p_flag, int q) {
  if (active != nullptr) active->before_change(p, p_flag != 0, q);
  __real__glp_spx_change_basis(lp, p, p_flag, q);
}

// Every iteration solves with B before it changes the basis, and so shows where the factors are.
void __wrap__glp_bfd_ftran(void* factors, double* x) {
  if (active != nullptr) active->factors = factors;
  __real__glp_bfd_ftran(factors, x);
}
}
// NOLINTEND(readability-identifier-naming)

namespace qlsbench::simplex {

GlpkHooks::GlpkHooks(BeforeChange before_change) : state_{std::move(before_change)} {
  active = &state_;
}

GlpkHooks::~GlpkHooks() {
  active = nullptr;
}

// GLPK's B has the columns of (I | −A). Their signs cancel in BBᵀ.
void GlpkHooks::solve_gram(std::span<double> y) {
  from_one_.resize(y.size() + 1);
  std::copy(y.begin(), y.end(), from_one_.begin() + 1);
  __real__glp_bfd_ftran(state_.factors, from_one_.data());
  _glp_bfd_btran(state_.factors, from_one_.data());
  std::copy(from_one_.begin() + 1, from_one_.end(), y.begin());
}

}  // namespace qlsbench::simplex
