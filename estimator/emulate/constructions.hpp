#pragma once

#include <optional>

#include "emulate/symmetric_system.hpp"
#include "emulate/work_meter.hpp"
#include "solvers/approximations.hpp"

// Each `apply_` does classically what one successful run of a solver does to b. It takes the
// approximation as an argument, so that a cut or a printed one can be tried as well. Each `_work`
// gives the operations that this will take.
namespace qlsbench::emulate {

struct Trial {
  const SymmetricSystem& system;
  const Eigen::VectorXd& solution;  ///< normalised
  double kappa;
  double d;
  double epsilon;
  WorkMeter& meter;

  /// The distance from the normalised `result` to the solution. Both are real, so a global phase
  /// is a sign.
  [[nodiscard]] double state_error(const Eigen::VectorXd& result) const {
    const double scale = (result.dot(solution) < 0 ? -1 : 1) / result.norm();
    return (scale * result - solution).norm();
  }
};

struct Outcome {
  double state_error = 0;
  double success_probability = 0;
  /// Empty if no degree up to the given one reaches ε.
  std::optional<double> degree_needed = {};
  /// The largest size found on [−1, 1] of a polynomial that QSVT needs to be at most 1.
  std::optional<double> peak = {};
};

/// g(A/d) / (d α).
Outcome apply_chebyshev(const Trial& trial, const solvers::InversePolynomial& g);
double chebyshev_work(const Shape& shape, const solvers::InversePolynomial& g);

/// Where the rectangle steps, in units of 1/(dκ). Lemma 6 counts a step 1/(dκ) wide, which ends
/// before the least eigenvalue only if it is centred here; the appendix centres it at 3/4.
inline constexpr double mended_step = 0.5;

/// (1 − rect(A/d)) g(A/d) / (2dκ).
Outcome apply_qsvt(const Trial& trial, const solvers::QsvtPolynomial& polynomial, double step);
double qsvt_work(const Shape& shape, bool diagonal, const solvers::QsvtPolynomial& polynomial);

/// P(A/d) / M.
Outcome apply_optimal(const Trial& trial, const solvers::OptimalPolynomial& polynomial);
double optimal_work(const Shape& shape, const solvers::OptimalPolynomial& polynomial);

/// The printed Δz aliases at |λ| = (κ + 1)/(√2 κ). This grid is finer by √2 and as wide, so that
/// t stays the same.
solvers::FourierGrid mended(solvers::FourierGrid printed);

/// h(A) / α, on a diagonal system.
Outcome apply_fourier(const Trial& trial, const solvers::FourierGrid& grid);
double fourier_work(const Shape& shape, const solvers::FourierGrid& grid);

/// The register of HHL's phase estimation, whose readings are the T whole numbers from `first`.
struct Clock {
  double t0;
  double T;
  double first;
};
/// It wraps round at λ = 1 and has no room for a negative λ.
Clock printed_clock(double t0);
/// Four times as long, with readings of both signs.
Clock mended(const Clock& printed);

/// On a diagonal system. What stays entangled with the clock counts as error.
Outcome apply_hhl(const Trial& trial, const Clock& clock);
double hhl_work(const Shape& shape, const Clock& clock);

}  // namespace qlsbench::emulate
