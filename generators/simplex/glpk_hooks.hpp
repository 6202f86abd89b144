#pragma once

#include <functional>
#include <span>
#include <vector>

namespace qlsbench::simplex {

/// While it lives, sees every iteration of GLPK's simplex method on this thread.
///
/// GLPK has no callback for this, so the linker sends two of its private functions through
/// glpk_hooks.cpp. No other file knows of them, and none knows a private struct.
class GlpkHooks {
 public:
  /// Called before the basic variable at position `p` gives way to the non-basic one at position
  /// `q`, both counted from 1. If `p` is negative, the latter only moves to its other bound.
  using BeforeChange = std::function<void(int p, bool leaves_at_upper, int q)>;

  explicit GlpkHooks(BeforeChange before_change);
  GlpkHooks(const GlpkHooks&) = delete;
  GlpkHooks& operator=(const GlpkHooks&) = delete;
  ~GlpkHooks();

  /// y ← (BBᵀ)⁻¹y by GLPK's own factors, which stay as they are. Only inside `before_change`.
  void solve_gram(std::span<double> y);

  /// What the wrapped functions need.
  struct State {
    BeforeChange before_change;
    void* factors = nullptr;
  };

 private:
  State state_;
  std::vector<double> from_one_;
};

}  // namespace qlsbench::simplex
