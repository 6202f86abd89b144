#include <cmath>

#include "emulate/constructions.hpp"
#include "emulate/kernel_filter.hpp"
#include "emulate/table.hpp"

namespace qlsbench::emulate {

Outcome apply_known(const Trial& trial, double l, double norm) {
  const Eigen::VectorXd state = reflect(trial, l, norm);
  const double p = state.squaredNorm();
  return {.state_error = std::sqrt(squared_error(trial, state) / p),
          .success_probability = p,
          .calls = 2 * l / p};
}

Emulation shortcut_known(const Problem& problem, double epsilon) {
  const double l = solvers::known_norm_order(problem.encoding.alpha * problem.kappa, epsilon);
  return {.degree = 2 * l,
          .work = [=](const Shape& shape, bool /*diagonal*/) { return filter_work(shape, l); },
          .apply = [=](const Trial& trial) { return apply_known(trial, l, problem.x_norm); }};
}

}  // namespace qlsbench::emulate
