#include "measure/sparse_lu.hpp"

#include <new>

namespace qlsbench::measuring {

SparseLu::SparseLu(const Block& block, Pivoting pivoting)
    : starts_(const_cast<int*>(block.starts.data())),
      rows_(const_cast<int*>(block.rows.data())),
      values_(const_cast<double*>(block.values.data())) {
  constexpr int colamd = 1;
  klu_defaults(&common_);
  common_.halt_if_singular = 0;
  if (pivoting == Pivoting::stable) {
    common_.tol = 1;
    common_.ordering = colamd;
  }
  symbolic_ = klu_analyze(block.size(), starts_, rows_, &common_);
  if (symbolic_ == nullptr) throw std::bad_alloc();
}

SparseLu::~SparseLu() {
  klu_free_numeric(&numeric_, &common_);
  klu_free_symbolic(&symbolic_, &common_);
}

bool SparseLu::structurally_singular() const {
  return symbolic_->structural_rank < symbolic_->n;
}

double SparseLu::flops() const {
  return symbolic_->est_flops;
}

double SparseLu::bytes() const {
  return common_.initmem_amd * (symbolic_->lnz + symbolic_->unz) * (sizeof(int) + sizeof(double));
}

SparseLu::Result SparseLu::factor() {
  numeric_ = klu_factor(starts_, rows_, values_, symbolic_, &common_);
  if (numeric_ == nullptr) return Result::out_of_memory;
  return common_.status == KLU_SINGULAR ? Result::zero_pivot : Result::factored;
}

bool SparseLu::growth_is_modest() {
  klu_rgrowth(starts_, rows_, values_, symbolic_, numeric_, &common_);
  return common_.rgrowth > 1e-3;  // the growth's reciprocal
}

void SparseLu::solve(Side side, Vector& b) {
  const auto solver = side == Side::plain ? klu_solve : klu_tsolve;
  solver(symbolic_, numeric_, symbolic_->n, 1, b.data(), &common_);
}

}  // namespace qlsbench::measuring
