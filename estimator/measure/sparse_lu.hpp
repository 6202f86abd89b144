#pragma once

#include <klu.h>

#include "measure/block.hpp"

namespace qlsbench::measuring {

/// A block's LU factors, by KLU. It first permutes to block triangular form, so the triangular
/// part of a matrix costs nothing.
class SparseLu {
 public:
  enum class Pivoting {
    sparse,  ///< prefers the diagonal of a minimum-degree order
    stable,  ///< always takes a column's largest entry
  };
  enum class Result { factored, zero_pivot, out_of_memory };

  /// Orders the block, which must outlive this object. Throws `std::bad_alloc`.
  SparseLu(const Block& block, Pivoting pivoting);
  SparseLu(const SparseLu&) = delete;
  SparseLu& operator=(const SparseLu&) = delete;
  ~SparseLu();

  /// Whether the pattern alone makes the block singular.
  [[nodiscard]] bool structurally_singular() const;
  /// Estimates for `factor`, with sparse pivoting.
  [[nodiscard]] double flops() const;
  [[nodiscard]] double bytes() const;

  Result factor();
  /// Whether the entries stayed small enough in `factor` for a breakdown to mean singularity.
  bool growth_is_modest();
  /// Overwrites b with A⁻¹b or A⁻ᵀb.
  void solve(Side side, Vector& b);

 private:
  // KLU only reads these, but does not declare them const.
  int* starts_;
  int* rows_;
  double* values_;
  klu_common common_{};
  klu_symbolic* symbolic_ = nullptr;
  klu_numeric* numeric_ = nullptr;
};

}  // namespace qlsbench::measuring
