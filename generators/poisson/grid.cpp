#include "grid.hpp"

#include <fmt/format.h>

#include <cmath>

#include "qlsbench/error.hpp"

namespace qlsbench::poisson {
namespace {

constexpr double max_unknowns = 5e6;
constexpr double max_couplings = 2e8;

double cells_per_axis(const Grid& grid) {
  return std::ldexp(1.0, grid.refinements);
}

double unknowns_per_axis(const Grid& grid) {
  return grid.degree * cells_per_axis(grid) + 1;
}

}  // namespace

double Grid::unknowns() const {
  return std::pow(unknowns_per_axis(*this), dim);
}

double Grid::couplings() const {
  // Along one axis, each cell couples (degree + 1)² pairs and shares one with its neighbour.
  return std::pow(cells_per_axis(*this) * degree * (degree + 2) + 1, dim);
}

double Grid::work() const {
  // Measuring takes about √κ products with A, and √κ grows as the unknowns along an axis.
  return couplings() * unknowns_per_axis(*this);
}

double Grid::file_bytes() const {
  constexpr double headers = 200;
  constexpr double value = 25;  // with its line ending
  const double index = std::floor(std::log10(unknowns())) + 2;
  const double lower_triangle = (couplings() + unknowns()) / 2;
  return headers + lower_triangle * (2 * index + value) + unknowns() * value;
}

void Grid::check_size() const {
  if (unknowns() <= max_unknowns && couplings() <= max_couplings) return;
  throw Error(fmt::format(
      "dim {}, degree {} and refinements {} make too large a grid: {:.3g} unknowns and {:.3g} "
      "matrix entries, where the limits are {:g} and {:g}",
      dim, degree, refinements, unknowns(), couplings(), max_unknowns, max_couplings));
}

std::string Grid::name() const {
  return fmt::format("dim{}-degree{}-refinements{}{}", dim, degree, refinements,
                     lexicographic ? "-lexicographic" : "");
}

}  // namespace qlsbench::poisson
