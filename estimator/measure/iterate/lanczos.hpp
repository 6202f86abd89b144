#pragma once

#include <functional>

#include "measure/block.hpp"
#include "measure/iterate/tridiagonal.hpp"

namespace qlsbench::measuring {

/// y = Mx for a symmetric M. `y` has the right size already.
using Operator = std::function<void(const Vector& x, Vector& y)>;

/// By this many steps, any spectrum has given up its norm: the gaps in it do not matter.
inline constexpr int max_lanczos_steps = 100'000;

/// One end of a spectrum, with a guess at how far it lies beyond what has been seen.
struct SpectrumEnd {
  double outward;  ///< 1 for the highest eigenvalue, −1 for the lowest
  double reached;  ///< the spectrum goes at least this far
  double likely;   ///< and probably no further than this
};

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

  [[nodiscard]] SpectrumEnd end(double outward) const;
  /// A low estimate of the steps in all that `ends_before` needs just beyond an extreme Ritz value.
  [[nodiscard]] double expected_steps(double ritz_value, double outward, double width) const;

 private:
  [[nodiscard]] bool likely_ends_before(double mu) const;
  void step();

  Operator apply_;
  Vector previous_;
  Vector current_;
  Vector next_;
  Tridiagonal t_;
};

}  // namespace qlsbench::measuring
