#pragma once

#include <memory>

#include "measure/block.hpp"
#include "measure/factor/factors.hpp"
#include "measure/factor/hermitian_form.hpp"

namespace qlsbench::measuring {

/// M − shift·I = LDLᵀ without pivoting: stable if that is definite, and the test of whether it is.
/// Very sparse factors are made by Eigen, and others by MUMPS. Neither has dense kernels for a
/// complex Hermitian M, so that is taken as the real matrix of twice the size, which costs the
/// flops of its complex LU factors.
class Cholesky final : public Factors {
 public:
  Cholesky(const Block& block, Form form);
  ~Cholesky() override;

  /// Gershgorin's bound on M's highest eigenvalue if `outward` is 1, or its lowest if −1.
  [[nodiscard]] double eigenvalue_bound(double outward) const;

  [[nodiscard]] FactorCost cost() const override;
  void analyse() override;
  Factored factor() override { return factor(0); }
  /// May be called again.
  Factored factor(double shift);
  /// 1 or −1 if the matrix last factored is positive or negative definite, and otherwise 0.
  [[nodiscard]] int sign() const;

  void solve(Side side, Vector& b) override;
  bool growth_is_modest() override { return sign() != 0; }

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace qlsbench::measuring
