// Time stepping of du/dt = Mu on a periodic grid, as one linear system for the history u₀ … u_T:
//   u₀ = exp(−50 |x − ½|²),   (I − θhM) uₖ − (I + (1 − θ)hM) uₖ₋₁ = 0,   h = C / ‖M‖∞.

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <map>
#include <numbers>

#include "qlsbench/generator.hpp"

namespace {

using namespace qlsbench;
using namespace std::complex_literals;
using Complex = std::complex<double>;

/// The weights of uᵢ₋₁, uᵢ and uᵢ₊₁ along one axis.
using Stencil = std::array<Complex, 3>;

/// Of hM, given that M is the sum of `stencil` over the axes, and with the diagonal so summed.
Stencil step_stencil(const Settings& point) {
  static const std::map<std::string, Stencil> equations{
      {"heat", {1, -2, 1}}, {"advection", {1, -1, 0}}, {"schrodinger", {1i, -2i, 1i}}};
  const auto [left, centre, right] = equations.at(point.choice("equation"));
  const double scale =
      point.real("courant") / (std::abs(left) + std::abs(centre) + std::abs(right));
  const auto dim = static_cast<double>(point.integer("dim"));
  return {left * scale / dim, centre * scale, right * scale / dim};
}

double theta_of(const Settings& point) {
  const std::string scheme = point.choice("scheme");
  return scheme == "euler" ? 0 : scheme == "implicit" ? 1 : 0.5;
}

Forecast forecast(const Settings& point) {
  const auto [left, centre, right] = step_stencil(point);
  const auto dim = static_cast<double>(point.integer("dim"));
  const auto points = static_cast<double>(point.integer("points"));
  const double theta = theta_of(point);
  const double unknowns = std::pow(points, dim) * static_cast<double>(point.integer("steps") + 1);
  Forecast result{.unknowns = unknowns, .nonzeros = unknowns * (2 + dim * (theta == 0.5 ? 4 : 2))};
  // A step multiplies a mode of hM with eigenvalue z by (1 + (1 − θ)z) / (1 − θz). The finest mode
  // is the first to grow.
  const Complex shift = std::polar(1.0, 2 * std::numbers::pi * std::floor(points / 2) / points);
  const Complex z = centre + dim * (left * std::conj(shift) + right * shift);
  if (2 * z.real() + (1 - 2 * theta) * std::norm(z) > 1e-12 * std::norm(z)) {
    result.warning = fmt::format(
        "{} is unstable for {} at --courant {}: kappa grows exponentially with the steps",
        point.choice("scheme"), point.choice("equation"), point.real("courant"));
  }
  return result;
}

System build(const Settings& point, std::uint64_t /*seed*/) {
  const auto [left, centre, right] = step_stencil(point);
  const double theta = theta_of(point);
  const auto points = static_cast<int>(point.integer("points"));
  const auto nodes = static_cast<int>(std::llround(std::pow(points, point.integer("dim"))));
  const auto n = nodes * static_cast<int>(point.integer("steps") + 1);

  ComplexSystem system{.matrix = {n, n}, .rhs = Eigen::VectorXcd::Zero(n)};
  std::vector<Eigen::Triplet<Complex>> entries;
  for (int node = 0; node < nodes; ++node) {
    // This node's entry of I and of hM, in the rows of every step.
    const auto add = [&](int other, double identity, Complex step) {
      const Complex now = identity - theta * step;
      const Complex before = -identity - (1 - theta) * step;
      for (int first = nodes; first < n; first += nodes) {
        if (now != 0.0) entries.emplace_back(first + node, first + other, now);
        if (before != 0.0) entries.emplace_back(first + node, first - nodes + other, before);
      }
    };
    add(node, 1, centre);
    double squared_distance = 0;
    for (int stride = 1; stride < nodes; stride *= points) {
      const int i = node / stride % points;
      add(node + (i == 0 ? points - 1 : -1) * stride, 0, left);
      add(node + (i == points - 1 ? 1 - points : 1) * stride, 0, right);
      squared_distance += std::pow(static_cast<double>(i) / points - 0.5, 2);
    }
    entries.emplace_back(node, node, 1);
    system.rhs[node] = std::exp(-50 * squared_distance);
  }
  system.matrix.setFromTriplets(entries.begin(), entries.end());
  if (centre.imag() != 0) return system;
  return RealSystem{system.matrix.real(), system.rhs.real()};
}

Setting list_of(std::string name, std::string help, decltype(Setting::kind) kind,
                std::string default_value = {}) {
  return {std::move(name), std::move(help), std::move(kind), std::move(default_value), true};
}

}  // namespace

int main(int argc, char** argv) {
  const Family family{
      .name = "evolution",
      .summary =
          "Make systems of time stepping. Counts are for the whole history, not the last state.",
      .example =
          "qlsbench-evolution -o heat --equation heat --scheme euler,implicit --dim 1,2 "
          "--points 16 --steps 8,32",
      .settings = {list_of("equation", "The M of du/dt = Mu",
                           Choice{{"heat", "advection", "schrodinger"}}),
                   list_of("scheme", "How a step is taken",
                           Choice{{"euler", "crank-nicolson", "implicit"}}),
                   list_of("dim", "Axes of the periodic grid", Integer{1, 20}),
                   list_of("points", "Points on each axis", Integer{3, 1'000'000'000}),
                   list_of("steps", "Time steps", Integer{1, 1'000'000'000}),
                   list_of("courant", "The step, times the largest row sum of |M|",
                           Real{1e-12, 1e12}, "1")},
      .forecast = forecast};
  return run_generator(grid_family(family, build), argc, argv);
}
