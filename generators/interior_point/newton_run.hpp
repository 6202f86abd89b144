#pragma once

#include <cstdint>
#include <functional>

#include "glpk/run_result.hpp"
#include "models/model.hpp"

namespace qlsbench::interior_point {

using glpk::RunResult, glpk::RunStatus, models::Model;

struct Limits {
  int max_iterations = 100;               ///< GLPK itself stops at 100
  std::int64_t max_entries = 10'000'000;  ///< of the Cholesky factor of A D Aᵀ
};

/// Ends a run from inside.
struct Stop {
  RunStatus status;
  std::string reason = {};
};

/// Iterations count from 1, and all entries are finite. May throw `Stop`.
using Observer = std::function<void(int iteration, const RealSystem&)>;

/// One run of GLPK's interior-point method with its default settings, which shows each Newton
/// system to `observe` before solving it. An error inside GLPK gives `failed`, and other exceptions
/// from `observe` pass through. Any thread may call this.
RunResult run_interior_point(const Model& model, const Limits& limits, const Observer& observe);

}  // namespace qlsbench::interior_point
