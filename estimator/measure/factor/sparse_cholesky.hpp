#pragma once

#include <vector>

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"
#include "measure/factor/supernodes.hpp"

namespace qlsbench::measuring {

/// ±A = LLᵀ for a symmetric definite block, in a minimum-degree order. Dense panels make it several
/// times faster than LU factors. The libraries that do this are under the GPL or need a BLAS.
class SparseCholesky final : public Factors {
 public:
  /// Whether the block is symmetric with a diagonal of one sign, as a definite one is.
  static bool may_suit(const Block& block);

  /// The block must outlive this object.
  explicit SparseCholesky(const Block& block);

  [[nodiscard]] double work() const override { return work_; }
  [[nodiscard]] double bytes() const override { return bytes_; }
  Result factor() override;
  void solve(Side side, Vector& b) override;
  bool growth_is_modest() override { return true; }

 private:
  using Panel = Eigen::Map<Eigen::MatrixXd>;

  Panel panel(const Supernode& node);
  [[nodiscard]] const int* rows(const Supernode& node) const;
  void load_columns(const Supernode& node, const std::vector<int>& local_rows);
  int subtract_update(const Supernode& node, const Supernode& earlier, int from,
                      const std::vector<int>& local_rows);
  bool factor_panels();

  const Block& block_;
  double sign_;
  std::vector<int> order_;
  std::vector<int> places_;
  double work_ = 0;
  double bytes_ = 0;
  FactorPattern pattern_;
  Vector values_;
  Vector scratch_;
  Vector permuted_;
};

}  // namespace qlsbench::measuring
