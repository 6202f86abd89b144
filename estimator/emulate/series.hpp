#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "emulate/emulation.hpp"
#include "solvers/approximations.hpp"

namespace qlsbench::emulate {

/// The coefficients of T₁, T₃, ... in Lemma 5's g.
std::vector<double> inverse_coefficients(const solvers::InversePolynomial& g);

/// The coefficients of T₁, T₃, ... up to the odd `degree` in the series of erf(k x), which is the
/// appendix's p_erf.
std::vector<double> erf_coefficients(double k, double degree);

/// Tₖ(y) / Tₖ₊₁(y) at y = cosh r.
inline double chebyshev_ratio(double r, double k) {
  return 1 / (std::cosh(r) + std::sinh(r) * std::tanh(k * r));
}

/// The operations of one product with A and the vector sums that go with it.
double step_work(const Shape& shape);

inline constexpr int near_probes = 96;
inline constexpr int far_probes = 32;
inline constexpr Shape probe_shape = {near_probes + far_probes, near_probes + far_probes};

/// A system on which an odd polynomial of A/d gives its values across (0, 1]: closely spaced up to
/// 3/(dκ), where ours turn, and in equal ratios from there.
SymmetricSystem probes(const Trial& trial);
double peak_of(const Eigen::VectorXd& values);

/// X = scale A + shift.
struct Argument {
  double scale;
  double shift = 0;
};

/// Σⱼ cⱼ T₂ⱼ₊₁(X) v, grown a term at a time by the three-term recurrence. It borrows the system,
/// the coefficients and the meter.
class OddSeries {
 public:
  OddSeries(const SymmetricSystem& system, Argument x, std::span<const double> coefficients,
            const Eigen::VectorXd& v, WorkMeter& meter);

  /// The sum up to an odd `degree`, which may not fall from call to call.
  const Eigen::VectorXd& up_to(double degree);

 private:
  void step();

  const SymmetricSystem& system_;
  Argument x_;
  std::span<const double> coefficients_;
  WorkMeter& meter_;
  std::size_t k_ = 0;
  Eigen::VectorXd current_;   ///< Tₖ(X) v
  Eigen::VectorXd previous_;  ///< Tₖ₋₁(X) v
  Eigen::VectorXd product_;
  Eigen::VectorXd sum_;
};

}  // namespace qlsbench::emulate
