#pragma once

#include <cstdint>
#include <functional>

#include "qlsbench/system.hpp"

namespace qlsbench::interior_point {

/// What is called from inside GLPK's interior-point method. An exception ends the run.
///
/// GLPK has no callback for this, so the linker sends three of its private functions through
/// newton_hooks.cpp. No other file knows of them.
struct NewtonListener {
  /// Once, with the entries of the Cholesky factor of A D Aᵀ, before their values get memory.
  std::function<void(std::int64_t entries)> on_pattern;
  /// Before A D Aᵀ is formed. Iteration 0 is A Aᵀ, for the starting point.
  std::function<void(int iteration)> on_iteration;
  /// From iteration 1: A D Aᵀ and the predictor's right-hand side, both in GLPK's order.
  std::function<void(int iteration, const RealSystem&)> on_system;
};

/// Has the listener called by this thread's GLPK while `solve` runs.
void listen(const NewtonListener& listener, const std::function<void()>& solve);

}  // namespace qlsbench::interior_point
