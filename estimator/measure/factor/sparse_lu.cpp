#include "measure/factor/sparse_lu.hpp"

#include <algorithm>
#include <new>

namespace qlsbench::measuring {

SparseLu::SparseLu(const Block& block, Pivoting pivoting)
    : starts_(const_cast<int*>(block.starts.data())),
      rows_(const_cast<int*>(block.rows.data())),
      values_(const_cast<double*>(block.values.data())) {
  klu_defaults(&common_);
  common_.halt_if_singular = 0;
  if (pivoting == Pivoting::stable) {
    constexpr int colamd = 1;
    common_.tol = 1;
    common_.ordering = colamd;
  } else if (block.symmetric) {
    common_.btf = 0;  // Filling the diagonal would spoil the symmetry on which the order relies.
  }
  symbolic_ = klu_analyze(block.size(), starts_, rows_, &common_);
  if (symbolic_ == nullptr) throw std::bad_alloc();
}

SparseLu::~SparseLu() {
  klu_free_numeric(&numeric_, &common_);
  klu_free_symbolic(&symbolic_, &common_);
}

// KLU gives negative estimates with stable pivoting, for which it has none.

double SparseLu::work() const {
  return pattern_is_singular() ? 0 : std::max(0.0, symbolic_->est_flops);
}

double SparseLu::bytes() const {
  const double entries = pattern_is_singular() ? 0 : std::max(0.0, symbolic_->lnz + symbolic_->unz);
  return common_.initmem_amd * entries * (sizeof(int) + sizeof(double));
}

Factors::Result SparseLu::factor() {
  if (pattern_is_singular()) return Result::singular;
  numeric_ = klu_factor(starts_, rows_, values_, symbolic_, &common_);
  if (numeric_ == nullptr) return Result::out_of_memory;
  if (common_.status != KLU_SINGULAR) return Result::factored;
  return growth_is_modest() ? Result::singular : Result::unsuitable;
}

void SparseLu::solve(Side side, Vector& b) {
  const auto solver = side == Side::plain ? klu_solve : klu_tsolve;
  solver(symbolic_, numeric_, symbolic_->n, 1, b.data(), &common_);
}

bool SparseLu::growth_is_modest() {
  klu_rgrowth(starts_, rows_, values_, symbolic_, numeric_, &common_);
  return common_.rgrowth > 1e-3;  // the growth's reciprocal
}

bool SparseLu::pattern_is_singular() const {
  return symbolic_->do_btf != 0 && symbolic_->structural_rank < symbolic_->n;
}

}  // namespace qlsbench::measuring
