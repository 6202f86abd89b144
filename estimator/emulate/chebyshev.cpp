#include "emulate/constructions.hpp"
#include "emulate/series.hpp"
#include "emulate/table.hpp"

namespace qlsbench::emulate {

Outcome apply_chebyshev(const Trial& trial, const solvers::InversePolynomial& g) {
  const std::vector<double> coefficients = inverse_coefficients(g);
  OddSeries series(trial.system, {.scale = 1 / trial.d}, coefficients, trial.system.rhs,
                   trial.meter);
  Outcome outcome;
  for (std::size_t j = 0; j < coefficients.size() && !outcome.degree_needed; ++j) {
    const auto degree = static_cast<double>(2 * j + 1);
    if (trial.state_error(series.up_to(degree)) <= trial.epsilon) outcome.degree_needed = degree;
  }
  const Eigen::VectorXd result =
      series.up_to(g.degree()) / (trial.d * solvers::chebyshev_alpha(g, trial.d));
  outcome.state_error = trial.state_error(result);
  outcome.success_probability = result.squaredNorm();
  return outcome;
}

Emulation chebyshev(const Problem& problem, double epsilon) {
  const solvers::InversePolynomial g =
      solvers::inverse_polynomial(problem.encoding.alpha * problem.kappa, epsilon);
  return {
      .degree = g.degree(),
      .work = [=](const Shape& shape, bool /*diagonal*/) { return g.degree() * step_work(shape); },
      .apply = [=](const Trial& trial) { return apply_chebyshev(trial, g); },
      .polynomial = [=](const Trial& trial) -> Eigen::VectorXd {
        const std::vector<double> coefficients = inverse_coefficients(g);
        OddSeries series(trial.system, {.scale = 1 / trial.d}, coefficients, trial.system.rhs,
                         trial.meter);
        return series.up_to(g.degree()) / (trial.d * solvers::chebyshev_alpha(g, trial.d));
      }};
}

}  // namespace qlsbench::emulate
