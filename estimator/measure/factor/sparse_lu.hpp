#pragma once

#include <klu.h>

#include <optional>

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"
#include "measure/factor/ordering.hpp"

namespace qlsbench::measuring {

/// A block of up to this many rows has small factors, even if they are full.
inline constexpr int max_small_order = 2000;

/// LU factors, by KLU: the quickest while they stay very sparse. It first permutes to block
/// triangular form, so the triangular part of a matrix costs nothing.
class SparseLu final : public Factors {
 public:
  enum class Pivoting {
    sparse,  ///< prefers the diagonal of a minimum-degree order
    stable,  ///< always takes a column's largest entry
  };

  /// The block must outlive this object.
  SparseLu(const Block& block, Pivoting pivoting);
  ~SparseLu() override;

  /// Without pivoting, and zero for `stable`, for which KLU has no estimate.
  [[nodiscard]] Fill fill() const;
  /// KLU's order, if it is the one that `minimum_degree` would find.
  [[nodiscard]] std::optional<Ordering> ordering() const;

  [[nodiscard]] FactorCost cost() const override;
  /// `unsuitable` also if pivoting takes `sparse` factors far past their estimate.
  Factored factor() override;
  void solve(Side side, Vector& b) override;
  bool growth_is_modest() override;

 private:
  [[nodiscard]] bool pattern_is_singular() const;
  [[nodiscard]] double bytes_an_entry() const;
  bool limit_growth();

  // KLU only reads these, but does not declare them const.
  int* starts_;
  int* rows_;
  double* values_;
  bool is_complex_;
  Pivoting pivoting_;
  klu_common common_{};
  klu_symbolic* symbolic_ = nullptr;
  klu_numeric* numeric_ = nullptr;
};

}  // namespace qlsbench::measuring
