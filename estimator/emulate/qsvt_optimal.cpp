#include <cmath>

#include "emulate/constructions.hpp"
#include "emulate/series.hpp"
#include "emulate/table.hpp"

namespace qlsbench::emulate {
namespace {

using Eigen::VectorXd;

/// P(A/d) b by Chebyshev iteration, which passes through the P of every smaller n and shows each
/// to `visit`. With ρₖ = Tₖ(y(0)) / Tₖ₊₁(y(0)), the recurrence of T becomes
///   Pₖ₊₁ − Pₖ = ρₖ ρₖ₋₁ (Pₖ − Pₖ₋₁) + 4ρₖ x (1 − x Pₖ) / (1 − a²).
template <class Visit>
VectorXd iterate(const SymmetricSystem& system, const Trial& trial,
                 const solvers::OptimalPolynomial& polynomial, Visit visit) {
  const double a = polynomial.a;
  const double r = 2 * std::atanh(a);  // y(0) = cosh r
  const auto rho = [&](double k) { return chebyshev_ratio(r, k); };
  VectorXd change;
  VectorXd residual = system.rhs;
  VectorXd product;
  multiply(system, 2 / (1 + a * a) / trial.d, system.rhs, change);
  VectorXd result = change;
  visit(1.0, result);
  for (std::int64_t done = 1; static_cast<double>(done) < polynomial.n; ++done) {
    const auto k = static_cast<double>(done);
    // Updated: formed afresh, its round-off would not shrink with it, and resonates at x = 1.
    multiply(system, 1 / trial.d, change, product);
    residual -= product;
    multiply(system, 4 * rho(k) / (1 - a * a) / trial.d, residual, product);
    change = rho(k) * rho(k - 1) * change + product;
    result += change;
    visit(2 * k + 1, result);
    trial.meter.add(2 * step_work(shape_of(system)));
  }
  return result;
}

}  // namespace

Outcome apply_optimal(const Trial& trial, const solvers::OptimalPolynomial& polynomial) {
  Outcome outcome;
  const auto note_first_to_reach = [&](double degree, const VectorXd& result) {
    if (!outcome.degree_needed && trial.state_error(result) <= trial.epsilon) {
      outcome.degree_needed = degree;
    }
  };
  const VectorXd result =
      iterate(trial.system, trial, polynomial, note_first_to_reach) / polynomial.M;
  outcome.state_error = trial.state_error(result);
  outcome.success_probability = result.squaredNorm();
  outcome.peak =
      peak_of(iterate(probes(trial), trial, polynomial, [](double, const VectorXd&) {})) /
      polynomial.M;
  return outcome;
}

Emulation qsvt_optimal(const Problem& problem, double epsilon) {
  const solvers::OptimalPolynomial p =
      solvers::optimal_polynomial(problem.kappa, problem.encoding.alpha, epsilon);
  return {.degree = p.degree(),
          .work =
              [=](const Shape& shape, bool /*diagonal*/) {
                return p.degree() * (step_work(shape) + step_work(probe_shape));
              },
          .apply = [=](const Trial& trial) { return apply_optimal(trial, p); },
          .polynomial = [=](const Trial& trial) -> Eigen::VectorXd {
            return iterate(trial.system, trial, p, [](double, const VectorXd&) {}) / p.M;
          }};
}

}  // namespace qlsbench::emulate
