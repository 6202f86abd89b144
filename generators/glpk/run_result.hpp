#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "qlsbench/parameters.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::glpk {

inline constexpr int most_iterations = 2'000'000'000;  // GLPK counts them in an int

enum class RunStatus {
  optimal,
  infeasible,
  unbounded,
  iteration_limit,
  failed,
  // Only the interior-point method ends in these.
  diverged,
  stalled,
  unstable,
  inaccurate,
  too_large,
};

/// The word that stands for `status` in models.csv.
std::string_view to_string(RunStatus status);

struct RunResult {
  RunStatus status = RunStatus::failed;
  std::optional<double> objective = {};  ///< if optimal
  int iterations = 0;
  std::string failure = {};  ///< the reason, if the status does not say all
  std::string warning = {};  ///< if the status or the objective is not that of the observed run
};

/// Makes an instance of an iteration's system.
using Keep = std::function<void(int iteration, const RealSystem&, const Measurement&)>;

}  // namespace qlsbench::glpk
