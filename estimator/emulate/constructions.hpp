#pragma once

#include "emulate/emulation.hpp"
#include "solvers/approximations.hpp"

// The emulations with their approximation as an argument, so that tests can try a cut or a printed
// one as well.
namespace qlsbench::emulate {

/// g(A/d) / (d α).
Outcome apply_chebyshev(const Trial& trial, const solvers::InversePolynomial& g);

/// Where the rectangle steps, in units of 1/(dκ). Lemma 6 counts a step 1/(dκ) wide, which ends
/// before the least eigenvalue only if it is centred here; the appendix centres it at 3/4.
inline constexpr double corrected_step = 0.5;

/// (1 − rect(A/d)) g(A/d) / (2dκ).
Outcome apply_qsvt(const Trial& trial, const solvers::QsvtPolynomial& polynomial, double step);

/// P(A/d) / M.
Outcome apply_optimal(const Trial& trial, const solvers::OptimalPolynomial& polynomial);

/// The printed Δz aliases at |λ| = (κ + 1)/(√2 κ). This grid is finer by √2 and as wide, so that
/// t stays the same.
solvers::FourierGrid corrected(solvers::FourierGrid printed);

/// h(A) / α, on a diagonal system.
Outcome apply_fourier(const Trial& trial, const solvers::FourierGrid& grid);

/// The register of HHL's phase estimation, whose readings are the T whole numbers from `first`.
struct Clock {
  double t0;
  double T;
  double first;
};
/// It wraps round at λ = 1 and has no room for a negative λ.
Clock printed_clock(double t0);
/// Four times as long, with readings of both signs.
Clock corrected(const Clock& printed);

/// On a diagonal system. What stays entangled with the clock counts as error.
Outcome apply_hhl(const Trial& trial, const Clock& clock);

/// One kernel reflection of order l, with `norm` taken for ‖A⁻¹b‖.
Outcome apply_known(const Trial& trial, double l, double norm);

/// The mean over all guesses of the norm.
Outcome apply_guess(const Trial& trial, const solvers::GuessOrders& l);

}  // namespace qlsbench::emulate
