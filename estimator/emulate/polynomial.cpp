#include "emulate/verify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "emulate/table.hpp"
#include "qlsbench/error.hpp"
#include "solvers/encoding.hpp"
#include "text/numbers.hpp"

namespace qlsbench::emulate {

Eigen::VectorXd polynomial_values(const std::string& solver, double kappa, double alpha,
                                  double epsilon, const Progress& progress) {
  const std::string_view name = select_solvers({solver}).front()->name;
  const Problem problem = encode(checked({.kappa = kappa}), parse_encoding(format_real(alpha)));
  const auto* const entry =
      std::find_if(table.begin(), table.end(), [&](const Entry& e) { return e.solver == name; });
  const Emulation emulation =
      entry == table.end() ? Emulation() : entry->emulate(problem, checked_epsilon(epsilon));
  if (!emulation.polynomial) {
    throw Error(fmt::format(
        "{} applies no single polynomial of A; chebyshev, qsvt and qsvt-optimal do", solver));
  }
  const double degree = emulation.degree.value();
  if (degree > max_degree) {
    throw Error(fmt::format("the degree would be {}, and the limit is {}", degree, max_degree));
  }
  const auto half = static_cast<Eigen::Index>(degree + 1) / 2;
  const Eigen::ArrayXd place =
      Eigen::ArrayXd::LinSpaced(half, 0, static_cast<double>(half - 1)) + 0.5;
  const Eigen::VectorXd points = (place * std::numbers::pi / static_cast<double>(2 * half)).cos();
  const SymmetricSystem system =
      diagonal_system(problem.encoding.alpha * points, Eigen::VectorXd::Ones(half));
  WorkMeter meter(emulation.work(shape_of(system), true), progress);
  return emulation.polynomial(
      {system, system.rhs, problem.kappa, problem.encoding.alpha, epsilon, meter});
}

}  // namespace qlsbench::emulate
