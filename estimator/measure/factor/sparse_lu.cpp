#include "measure/factor/sparse_lu.hpp"

#include <algorithm>
#include <new>
#include <span>

namespace qlsbench::measuring {

SparseLu::SparseLu(const Block& block, Pivoting pivoting)
    : starts_(const_cast<int*>(block.starts.data())),
      rows_(const_cast<int*>(block.rows.data())),
      values_(const_cast<double*>(block.values.data())),
      is_complex_(block.is_complex),
      pivoting_(pivoting) {
  require_memory(100.0 * block.order() + 16.0 * static_cast<double>(block.rows.size()));
  klu_defaults(&common_);
  common_.halt_if_singular = 0;
  if (pivoting == Pivoting::stable) {
    constexpr int colamd = 1;
    common_.tol = 1;
    common_.ordering = colamd;
  } else if (block.is_hermitian()) {
    common_.btf = 0;  // Filling the diagonal would spoil the symmetry on which the order relies.
  }
  symbolic_ = klu_analyze(block.order(), starts_, rows_, &common_);
  if (symbolic_ == nullptr) throw std::bad_alloc();
}

SparseLu::~SparseLu() {
  (is_complex_ ? klu_z_free_numeric : klu_free_numeric)(&numeric_, &common_);
  klu_free_symbolic(&symbolic_, &common_);
}

Fill SparseLu::fill() const {
  if (pattern_is_singular() || pivoting_ == Pivoting::stable) return {};
  return {static_cast<double>(symbolic_->n), symbolic_->est_flops / 2, symbolic_->lnz};
}

std::optional<Ordering> SparseLu::ordering() const {
  const std::span<const int> rows(symbolic_->P, symbolic_->n);
  if (symbolic_->nblocks > 1 || !std::equal(rows.begin(), rows.end(), symbolic_->Q)) return {};
  return Ordering{{rows.begin(), rows.end()}, fill()};
}

double SparseLu::bytes_an_entry() const {
  return sizeof(int) + sizeof(double) * (is_complex_ ? 2 : 1);
}

FactorCost SparseLu::cost() const {
  const auto [order, flops, entries] = fill();
  const double width = is_complex_ ? 2 : 1;
  return {.factor_time = 50 * order + 20 * entries + width * flops,
          .solve_time = 8 * order + 2 * width * entries,
          .bytes = 100 * order + 2 * entries * bytes_an_entry()};
}

/// KLU would enlarge its factors for as long as the system lets it allocate, which is past what can
/// be written to. So it gets all its room at the start, and a rate of growth that it must refuse.
/// False if there is too little room.
bool SparseLu::limit_growth() {
  const double room = std::min(free_memory(), free_address_space()) - 100.0 * symbolic_->n;
  const double entries_in_room = room / bytes_an_entry();
  common_.memgrow = 1e30;
  if (pivoting_ == Pivoting::sparse) {
    common_.initmem_amd = std::min(4.0, entries_in_room / (2 * fill().entries));
    return common_.initmem_amd >= 1.2;
  }
  // For each of L and U, as a multiple of A's entries. KLU counts in `int`.
  common_.initmem = std::min(entries_in_room / 2, 4e8) / starts_[symbolic_->n];
  return common_.initmem >= 1;
}

Factored SparseLu::factor() {
  if (pattern_is_singular()) return Factored::singular;
  if (symbolic_->maxblock > max_small_order && !limit_growth()) return Factored::out_of_memory;
  numeric_ =
      (is_complex_ ? klu_z_factor : klu_factor)(starts_, rows_, values_, symbolic_, &common_);
  if (numeric_ == nullptr) {
    const bool outgrown = common_.status == KLU_TOO_LARGE && pivoting_ == Pivoting::sparse;
    return outgrown ? Factored::unsuitable : Factored::out_of_memory;
  }
  if (common_.status != KLU_SINGULAR) return Factored::factored;
  return growth_is_modest() ? Factored::singular : Factored::unsuitable;
}

void SparseLu::solve(Side side, Vector& b) {
  const int n = symbolic_->n;
  if (side == Side::plain) {
    (is_complex_ ? klu_z_solve : klu_solve)(symbolic_, numeric_, n, 1, b.data(), &common_);
  } else if (is_complex_) {
    constexpr int conjugated = 1;
    klu_z_tsolve(symbolic_, numeric_, n, 1, b.data(), conjugated, &common_);
  } else {
    klu_tsolve(symbolic_, numeric_, n, 1, b.data(), &common_);
  }
}

bool SparseLu::growth_is_modest() {
  (is_complex_ ? klu_z_rgrowth : klu_rgrowth)(starts_, rows_, values_, symbolic_, numeric_,
                                              &common_);
  return common_.rgrowth > 1e-3;  // the growth's reciprocal
}

bool SparseLu::pattern_is_singular() const {
  return symbolic_->do_btf != 0 && symbolic_->structural_rank < symbolic_->n;
}

}  // namespace qlsbench::measuring
