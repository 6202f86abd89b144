// The three solvers that apply a polynomial of A/d.

#include <algorithm>
#include <cmath>

#include "emulate/emulations.hpp"
#include "emulate/series.hpp"

namespace qlsbench::emulate {
namespace {

using Eigen::VectorXd;

constexpr int near_probes = 96;
constexpr int far_probes = 32;
constexpr Shape probe_shape = {near_probes + far_probes, near_probes + far_probes};

/// A system on which an odd polynomial of A/d gives its values across (0, 1]: closely spaced up to
/// 3/(dκ), where ours turn, and in equal ratios from there.
SymmetricSystem probes(const Trial& trial) {
  const double turn = std::min(1.0, 3 / (trial.d * trial.kappa));
  VectorXd x(near_probes + far_probes);
  for (int i = 0; i < near_probes; ++i) x[i] = turn * (i + 1) / near_probes;
  for (int i = 0; i < far_probes; ++i) x[near_probes + i] = std::pow(turn, 1.0 * i / far_probes);
  return diagonal_system(trial.d * x, VectorXd::Ones(x.size()));
}

double peak_of(const VectorXd& values) {
  return values.cwiseAbs().maxCoeff<Eigen::PropagateNaN>();
}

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

/// P(A/d) b by Chebyshev iteration, which passes through the P of every smaller n and shows each
/// to `visit`. With ρₖ = Tₖ(y(0)) / Tₖ₊₁(y(0)), the recurrence of T becomes
///   Pₖ₊₁ − Pₖ = ρₖ ρₖ₋₁ (Pₖ − Pₖ₋₁) + 4ρₖ x (1 − x Pₖ) / (1 − a²).
template <class Visit>
VectorXd iterate(const SymmetricSystem& system, const Trial& trial,
                 const solvers::OptimalPolynomial& polynomial, Visit visit) {
  const double a = polynomial.a;
  const double r = 2 * std::atanh(a);  // y(0) = cosh r
  const auto rho = [&](double k) { return 1 / (std::cosh(r) + std::sinh(r) * std::tanh(k * r)); };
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

Outcome apply_chebyshev(const Trial& trial, const solvers::InversePolynomial& g) {
  const std::vector<double> coefficients = inverse_coefficients(g);
  OddSeries series(trial.system, {.scale = 1 / trial.d}, coefficients, trial.system.rhs,
                   trial.meter);
  Outcome outcome;
  for (std::size_t j = 0; j < coefficients.size() && !outcome.degree_needed; ++j) {
    const auto degree = static_cast<double>(2 * j + 1);
    if (trial.state_error(series.up_to(degree)) <= trial.epsilon) outcome.degree_needed = degree;
  }
  const VectorXd result =
      series.up_to(g.degree()) / (trial.d * solvers::chebyshev_alpha(g, trial.d));
  outcome.state_error = trial.state_error(result);
  outcome.success_probability = result.squaredNorm();
  return outcome;
}

double chebyshev_work(const Shape& shape, const solvers::InversePolynomial& g) {
  return g.degree() * step_work(shape);
}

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

double qsvt_work(const Shape& shape, bool diagonal, const solvers::QsvtPolynomial& polynomial) {
  const double steps = 2 * polynomial.n_rect + polynomial.inverse.degree();
  // The search for the degree needed usually ends near half of the whole.
  const double passes = diagonal ? 1.5 : 5;
  return steps * (passes * step_work(shape) + step_work(probe_shape));
}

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

double optimal_work(const Shape& shape, const solvers::OptimalPolynomial& polynomial) {
  return polynomial.degree() * (step_work(shape) + step_work(probe_shape));
}

}  // namespace qlsbench::emulate
