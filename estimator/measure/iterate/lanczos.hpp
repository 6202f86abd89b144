#pragma once

#include <functional>

#include "measure/block.hpp"
#include "measure/iterate/tridiagonal.hpp"

namespace qlsbench::measuring {

/// y = Mx for a symmetric M. `y` has the right size already.
using Operator = std::function<void(const Vector& x, Vector& y)>;

/// By this many steps, any spectrum has given up its norm: the gaps in it do not matter.
inline constexpr int max_lanczos_steps = 100'000;

/// The two ends of a symmetric operator's spectrum, from a fixed pseudo-random start and in the
/// memory of three vectors. Lost orthogonality only repeats eigenvalues, so none is restored.
class Lanczos {
 public:
  Lanczos(int size, Operator apply);

  /// Takes a few more steps: enough to make another look at the ends worth its cost.
  void advance();
  [[nodiscard]] int steps() const { return static_cast<int>(t_.alpha.size()); }

  /// The extreme Ritz values, after `advance`. The spectrum reaches at least this far.
  [[nodiscard]] double highest() const { return t_.highest_eigenvalue(); }
  [[nodiscard]] double lowest() const { return t_.lowest_eigenvalue(); }

  /// For μ beyond `highest` or `lowest`: whether the spectrum ends before μ. A small residual shows
  /// only that some eigenvalue is near; this shows that there is none further out, unless the start
  /// was so nearly orthogonal to its eigenvector as happens once in a million.
  [[nodiscard]] bool ends_before(double mu) const;

 private:
  void step();

  Operator apply_;
  Vector previous_;
  Vector current_;
  Vector next_;
  Tridiagonal t_;
};

}  // namespace qlsbench::measuring
