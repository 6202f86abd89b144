#include <algorithm>
#include <cmath>

#include "emulate/constructions.hpp"
#include "emulate/series.hpp"
#include "emulate/table.hpp"

namespace qlsbench::emulate {
namespace {

using Eigen::VectorXd;

/// The odd number nearest to `x`.
double nearest_odd(double x) {
  return 2 * std::floor(x / 2) + 1;
}

/// QSVT's polynomial with its rectangle cut at any degree, and its g cut in proportion.
class RectangleTimesInverse {
 public:
  RectangleTimesInverse(const Trial& trial, const solvers::QsvtPolynomial& polynomial, double step)
      : trial_(trial),
        polynomial_(polynomial),
        step_(step / (trial.d * trial.kappa)),
        inverse_(inverse_coefficients(polynomial.inverse)),
        erf_(erf_coefficients(2 * polynomial.k, polynomial.n_rect)) {}

  [[nodiscard]] VectorXd apply(const SymmetricSystem& system, double n_rect) const {
    const VectorXd g_b = inverse(system).up_to(inverse_degree(n_rect));
    OddSeries left = sign(system, -step_, g_b);
    OddSeries right = sign(system, step_, g_b);
    const VectorXd rect_g_b = (left.up_to(n_rect) - right.up_to(n_rect)) / 2;
    return (g_b - rect_g_b) / (2 * trial_.d * trial_.kappa);
  }

  /// On eigenvalues the factors multiply entry by entry, so one pass tries every degree.
  [[nodiscard]] std::optional<double> least_degree() const {
    const VectorXd ones = VectorXd::Ones(trial_.solution.size());
    OddSeries g_b = inverse(trial_.system);
    OddSeries left = sign(trial_.system, -step_, ones);
    OddSeries right = sign(trial_.system, step_, ones);
    VectorXd result;
    for (std::size_t j = 0; j < erf_.size(); ++j) {
      const auto n_rect = static_cast<double>(2 * j + 1);
      result = (ones - (left.up_to(n_rect) - right.up_to(n_rect)) / 2)
                   .cwiseProduct(g_b.up_to(inverse_degree(n_rect)));
      if (trial_.state_error(result) <= trial_.epsilon) return n_rect + inverse_degree(n_rect);
    }
    return std::nullopt;
  }

  /// On a sparse matrix every degree is a pass of its own, so this one bisects, to 1%. The whole
  /// polynomial must reach ε.
  [[nodiscard]] double bisected_degree() const {
    double misses = -1;
    double reaches = polynomial_.n_rect;
    while (reaches - misses > std::max(2.0, reaches / 100)) {
      const double n_rect = nearest_odd((misses + reaches) / 2);
      const bool reached = trial_.state_error(apply(trial_.system, n_rect)) <= trial_.epsilon;
      (reached ? reaches : misses) = n_rect;
    }
    return reaches + inverse_degree(reaches);
  }

 private:
  [[nodiscard]] double inverse_degree(double n_rect) const {
    return nearest_odd(n_rect / polynomial_.n_rect * polynomial_.inverse.degree());
  }

  [[nodiscard]] OddSeries inverse(const SymmetricSystem& system) const {
    return {system, {.scale = 1 / trial_.d}, inverse_, system.rhs, trial_.meter};
  }

  /// The appendix's p_sign(x, a) = p_erf((x − a)/2, 2k, n) at x = A/d.
  [[nodiscard]] OddSeries sign(const SymmetricSystem& system, double a, const VectorXd& v) const {
    return {system, {.scale = 0.5 / trial_.d, .shift = -a / 2}, erf_, v, trial_.meter};
  }

  const Trial& trial_;
  solvers::QsvtPolynomial polynomial_;
  double step_;
  std::vector<double> inverse_;
  std::vector<double> erf_;
};

}  // namespace

Outcome apply_qsvt(const Trial& trial, const solvers::QsvtPolynomial& polynomial, double step) {
  const RectangleTimesInverse product(trial, polynomial, step);
  const VectorXd result = product.apply(trial.system, polynomial.n_rect);
  Outcome outcome = {.state_error = trial.state_error(result),
                     .success_probability = result.squaredNorm(),
                     .peak = peak_of(product.apply(probes(trial), polynomial.n_rect))};
  if (trial.system.diagonal) {
    outcome.degree_needed = product.least_degree();
  } else if (outcome.state_error <= trial.epsilon) {
    outcome.degree_needed = product.bisected_degree();
  }
  return outcome;
}

Emulation qsvt(const Problem& problem, double epsilon) {
  const solvers::QsvtPolynomial p =
      solvers::qsvt_polynomial(problem.kappa, problem.encoding.alpha, epsilon);
  const double steps = 2 * p.n_rect + p.inverse.degree();
  return {
      .degree = p.degree(),
      .work =
          [=](const Shape& shape, bool diagonal) {
            // The search for the degree needed usually ends near half of the whole.
            return steps * ((diagonal ? 1.5 : 5) * step_work(shape) + step_work(probe_shape));
          },
      .apply = [=](const Trial& trial) { return apply_qsvt(trial, p, corrected_step); },
      .polynomial =
          [=](const Trial& trial) {
            return RectangleTimesInverse(trial, p, corrected_step).apply(trial.system, p.n_rect);
          }};
}

}  // namespace qlsbench::emulate
