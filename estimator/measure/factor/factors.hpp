#pragma once

#include "measure/block.hpp"

namespace qlsbench::measuring {

enum class Factored {
  factored,
  singular,
  unsuitable,  ///< another way may work
  out_of_memory,
};

/// Estimates, made before factoring. Times are in nanoseconds, roughly.
struct FactorCost {
  double factor_time = 0;
  double solve_time = 0;
  double bytes = 0;
};

/// A way to factor a block. Constructing one only orders the block, and may throw `std::bad_alloc`.
class Factors {
 public:
  using Result = Factored;

  Factors() = default;
  Factors(const Factors&) = delete;
  Factors& operator=(const Factors&) = delete;
  virtual ~Factors() = default;

  /// An estimate of the time of `factor`, in the flops that sparse products would do in it.
  [[nodiscard]] virtual double work() const = 0;
  /// An estimate of the factors' size.
  [[nodiscard]] virtual double bytes() const = 0;

  virtual Result factor() = 0;

  /// Overwrites b with A⁻¹b or A⁻ᵀb.
  virtual void solve(Side side, Vector& b) = 0;
  /// Whether the entries grew so little in `factor` that a breakdown means singularity.
  virtual bool growth_is_modest() = 0;
};

}  // namespace qlsbench::measuring
