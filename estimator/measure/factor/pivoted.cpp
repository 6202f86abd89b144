#include "measure/factor/pivoted.hpp"

#include <new>
#include <optional>

#include "measure/factor/multifrontal.hpp"
#include "measure/factor/sparse_lu.hpp"

namespace qlsbench::measuring {
namespace {

Structure structure_of(const Block& block) {
  // MUMPS has no method for complex Hermitian matrices, but one for complex symmetric ones.
  const auto equals_transpose = [&](const auto* values) {
    return all_mirrored(block.pattern(), values,
                        [](int, int, auto entry, auto mirror) { return entry == mirror; });
  };
  const bool symmetric =
      block.is_complex ? block.with_entries(equals_transpose) : block.is_hermitian();
  return symmetric ? Structure::symmetric : Structure::general;
}

template <class Scalar>
class MultifrontalFactors final : public Factors {
 public:
  MultifrontalFactors(Pattern pattern, const Scalar* values, const MultifrontalOptions& options)
      : factors_(pattern, values, options), order_(pattern.order()) {}

  [[nodiscard]] FactorCost cost() const override { return factors_.cost(); }
  Factored factor() override { return factors_.factor(); }
  void solve(Side side, Vector& b) override {
    Eigen::Map<Eigen::MatrixX<Scalar>> column(reinterpret_cast<Scalar*>(b.data()), order_, 1);
    factors_.solve(side, column);
  }
  // MUMPS does not tell the growth, but at its thresholds that does not reach an overflow.
  bool growth_is_modest() override { return true; }

 private:
  Multifrontal<Scalar> factors_;
  int order_;
};

std::unique_ptr<Factors> multifrontal_factors(const Block& block,
                                              const MultifrontalOptions& options) {
  return block.with_entries([&]<class Scalar>(const Scalar* values) -> std::unique_ptr<Factors> {
    return std::make_unique<MultifrontalFactors<Scalar>>(block.pattern(), values, options);
  });
}

/// KLU's factors, unless its analysis shows that MUMPS's may be quicker, and MUMPS's that they are.
/// Each stands in for the other: MUMPS if pivoting defeats KLU, and KLU if MUMPS lacks memory.
class QuickerFactors final : public Factors {
 public:
  explicit QuickerFactors(const Block& block)
      : block_(block), structure_(structure_of(block)), klu_(block, SparseLu::Pivoting::sparse) {
    const FactorCost cost = multifrontal_cost(klu_.fill(), structure_, block.is_complex);
    if (prefers_multifrontal(cost, klu_.cost().time())) {
      mumps_estimate_ = cost;
      ordering_ = klu_.ordering();
    }
  }

  [[nodiscard]] FactorCost cost() const override {
    return mumps_ ? mumps_->cost() : mumps_estimate_.value_or(klu_.cost());
  }

  void analyse() override {
    if (!mumps_estimate_) return;
    mumps_estimate_.reset();
    try {
      mumps_ = multifrontal();
    } catch (const std::bad_alloc&) {
      return;
    }
    // MUMPS makes no use of a block triangular form, so it can turn out far more expensive.
    if (!prefers_multifrontal(mumps_->cost(), klu_.cost().time())) mumps_.reset();
  }

  Factored factor() override {
    if (mumps_) {
      if (const Factored result = mumps_->factor(); result != Factored::out_of_memory)
        return result;
      mumps_.reset();
    }
    const Factored result = klu_.factor();
    if (result != Factored::unsuitable || block_.order() <= max_small_order) return result;
    mumps_ = multifrontal();
    return mumps_->factor();
  }

  void solve(Side side, Vector& b) override { chosen().solve(side, b); }
  bool growth_is_modest() override { return chosen().growth_is_modest(); }

 private:
  Factors& chosen() { return mumps_ ? *mumps_ : klu_; }

  [[nodiscard]] std::unique_ptr<Factors> multifrontal() const {
    return multifrontal_factors(
        block_, {.structure = structure_, .ordering = ordering_ ? &*ordering_ : nullptr});
  }

  const Block& block_;
  Structure structure_;
  SparseLu klu_;
  std::optional<FactorCost> mumps_estimate_;  ///< until MUMPS has analysed the block
  std::optional<Ordering> ordering_;
  std::unique_ptr<Factors> mumps_;
};

}  // namespace

std::unique_ptr<Factors> pivoted_factors(const Block& block, Pivoting pivoting) {
  if (pivoting == Pivoting::sparing) return std::make_unique<QuickerFactors>(block);
  if (pivoting == Pivoting::strict && block.order() > max_small_order) {
    return multifrontal_factors(block, {.pivot_threshold = 0.5});
  }
  return std::make_unique<SparseLu>(block, SparseLu::Pivoting::stable);
}

}  // namespace qlsbench::measuring
