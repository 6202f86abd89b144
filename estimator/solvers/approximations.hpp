#pragma once

#include <vector>

// The approximations of 1/x whose cost the solvers count, in the paper's symbols. The counts and
// the emulation both take them from here. Degrees pass 2⁶⁴, so they are doubles.
namespace qlsbench::solvers {

/// Lemma 3: how long HHL's phase estimation runs; t₀ in the appendix.
double hhl_time(double kappa, double epsilon);

/// Lemma 4: a sum of exp(−iA y z) over y = j Δy for 0 ≤ j < J and z = l Δz for |l| ≤ L.
struct FourierGrid {
  double delta_y;
  double J;
  double delta_z;
  double L;
  double t;  ///< the longest simulation

  bool operator==(const FourierGrid&) const = default;
};
FourierGrid fourier_grid(double kappa, double epsilon);
/// The sum of the weights.
double fourier_alpha(double kappa, const FourierGrid& grid);

/// Lemma 5: g(x), the Chebyshev series of (1 − (1 − x²)ˢ)/x cut after T_{2j₀+1}.
struct InversePolynomial {
  double s;
  double j0;

  [[nodiscard]] double degree() const { return 2 * j0 + 1; }
  bool operator==(const InversePolynomial&) const = default;
};
/// The g that is within 2δ of 1/x for 1/y ≤ |x| ≤ 1.
InversePolynomial inverse_polynomial(double y, double delta);
/// The sizes of the coefficients of T₁, T₃, ..., whose signs alternate: j₀ + 1 numbers.
std::vector<double> inverse_weights(const InversePolynomial& g);
/// The sum of those weights, over d, without forming them.
double chebyshev_alpha(const InversePolynomial& g, double d);

/// Lemma 6: (1 − rect(x)) g(x) / 2dκ, where the rectangle's steps are erf(k x).
struct QsvtPolynomial {
  double k;
  double n_rect;
  InversePolynomial inverse;

  [[nodiscard]] double degree() const { return n_rect + inverse.degree(); }
};
QsvtPolynomial qsvt_polynomial(double kappa, double d, double epsilon);

/// P(x) = (1 − Tₙ(y(x)) / Tₙ(y(0))) / x with y(x) = (1 + a² − 2x²) / (1 − a²).
struct OptimalPolynomial {
  double a;
  double n;
  double M;  ///< the maximum of |P| on [0, 1]

  [[nodiscard]] double degree() const { return 2 * n - 1; }
};
OptimalPolynomial optimal_polynomial(double kappa, double d, double epsilon);

/// The least l for which Tₗ(y(σ)) / Tₗ(y(0)), with that y and a = 1/K, is at most η for σ ≥ 1/K.
/// This filter keeps a kernel, and makes 2l calls.
double filter_order(double K, double eta);

/// Kernel reflection with the solution's norm given: the order of its filter.
double known_norm_order(double K, double epsilon);

/// With the norm guessed: the orders of the reflection, and of the projection after it.
struct GuessOrders {
  double reflection;
  double projection;
};
GuessOrders guess_orders(double kappa, double d, double epsilon);

}  // namespace qlsbench::solvers
