#pragma once

#include <algorithm>
#include <new>

#include "measure/block.hpp"
#include "os/memory.hpp"

namespace qlsbench::measuring {

enum class Factored {
  factored,
  singular,
  unsuitable,  ///< another way may work
  out_of_memory,
};

/// Whether that many bytes may be allocated and written to.
inline bool fits_in_memory(double bytes) {
  // Asking the system takes longer than factoring a small block.
  return bytes < 5e7 || bytes < std::min(free_memory(), free_address_space());
}

/// Throws `std::bad_alloc` where the kernel would grant the bytes and then kill us for using them.
inline void require_memory(double bytes) {
  if (!fits_in_memory(bytes)) throw std::bad_alloc();
}

/// Estimates, made before factoring. Times are in nanoseconds, roughly.
struct FactorCost {
  double factor_time = 0;
  double solve_time = 0;
  double bytes = 0;

  /// Of factoring, and of as many solves as an eigenvalue commonly takes.
  [[nodiscard]] double time() const { return factor_time + 30 * solve_time; }
};

/// A way to factor a block. Constructing one only finds a quick order, and may throw
/// `std::bad_alloc`.
class Factors {
 public:
  Factors() = default;
  Factors(const Factors&) = delete;
  Factors& operator=(const Factors&) = delete;
  virtual ~Factors() = default;

  [[nodiscard]] virtual FactorCost cost() const = 0;
  /// Looks once for a better order if that is worth its time, which may lower the cost.
  virtual void analyse() {}
  /// After `analyse`.
  virtual Factored factor() = 0;

  /// Overwrites b with A⁻¹b or A⁻ᴴb.
  virtual void solve(Side side, Vector& b) = 0;
  /// Whether the entries grew so little in `factor` that a breakdown means singularity.
  virtual bool growth_is_modest() = 0;
};

}  // namespace qlsbench::measuring
