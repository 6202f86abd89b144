#pragma once

#include <klu.h>

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"

namespace qlsbench::measuring {

/// LU factors, by KLU. It first permutes to block triangular form, so the triangular part of a
/// matrix costs nothing.
class SparseLu final : public Factors {
 public:
  enum class Pivoting {
    sparse,  ///< prefers the diagonal of a minimum-degree order
    stable,  ///< always takes a column's largest entry
  };

  /// The block must outlive this object.
  SparseLu(const Block& block, Pivoting pivoting);
  ~SparseLu() override;

  [[nodiscard]] double work() const override;
  [[nodiscard]] double bytes() const override;
  Result factor() override;
  void solve(Side side, Vector& b) override;
  bool growth_is_modest() override;

 private:
  [[nodiscard]] bool pattern_is_singular() const;

  // KLU only reads these, but does not declare them const.
  int* starts_;
  int* rows_;
  double* values_;
  klu_common common_{};
  klu_symbolic* symbolic_ = nullptr;
  klu_numeric* numeric_ = nullptr;
};

}  // namespace qlsbench::measuring
