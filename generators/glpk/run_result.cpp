#include "glpk/run_result.hpp"

namespace qlsbench::glpk {

std::string_view to_string(RunStatus status) {
  switch (status) {
    case RunStatus::optimal:
      return "optimal";
    case RunStatus::infeasible:
      return "infeasible";
    case RunStatus::unbounded:
      return "unbounded";
    case RunStatus::iteration_limit:
      return "iteration_limit";
    case RunStatus::diverged:
      return "diverged";
    case RunStatus::stalled:
      return "stalled";
    case RunStatus::unstable:
      return "unstable";
    case RunStatus::inaccurate:
      return "inaccurate";
    case RunStatus::too_large:
      return "too_large";
    case RunStatus::failed:
      break;
  }
  return "failed";
}

}  // namespace qlsbench::glpk
