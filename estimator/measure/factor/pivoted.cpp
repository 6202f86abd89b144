#include "measure/factor/pivoted.hpp"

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
class QuickerFactors final : public Factors {
 public:
  explicit QuickerFactors(const Block& block) : block_(block), structure_(structure_of(block)) {
    auto klu = std::make_unique<SparseLu>(block, SparseLu::Pivoting::sparse);
    const FactorCost cost = multifrontal_cost(klu->fill(), structure_, block.is_complex);
    if (prefers_multifrontal(cost, klu->cost().time())) {
      hoped_for_ = cost;
      ordering_ = klu->ordering();
    }
    chosen_ = std::move(klu);
  }

  [[nodiscard]] FactorCost cost() const override { return hoped_for_.value_or(chosen_->cost()); }

  void analyse() override {
    if (!hoped_for_) return;
    hoped_for_.reset();
    // MUMPS makes no use of a block triangular form, so it can turn out far dearer.
    std::unique_ptr<Factors> mumps = multifrontal();
    if (prefers_multifrontal(mumps->cost(), chosen_->cost().time())) chosen_ = std::move(mumps);
  }

  Factored factor() override {
    const Factored result = chosen_->factor();
    if (result != Factored::unsuitable || block_.order() <= max_small_order) return result;
    chosen_ = multifrontal();
    return chosen_->factor();
  }

  void solve(Side side, Vector& b) override { chosen_->solve(side, b); }
  bool growth_is_modest() override { return chosen_->growth_is_modest(); }

 private:
  [[nodiscard]] std::unique_ptr<Factors> multifrontal() const {
    return multifrontal_factors(
        block_, {.structure = structure_, .ordering = ordering_ ? &*ordering_ : nullptr});
  }

  const Block& block_;
  Structure structure_;
  std::optional<FactorCost> hoped_for_;
  std::optional<Ordering> ordering_;
  std::unique_ptr<Factors> chosen_;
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
