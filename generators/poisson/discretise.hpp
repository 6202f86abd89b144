#pragma once

#include <span>
#include <string_view>

#include "grid.hpp"
#include "qlsbench/system.hpp"

namespace qlsbench::poisson {

/// −Δu = f inside the cube and u = g on its boundary.
struct Problem {
  using Function = double (*)(std::span<const double> x);

  std::string_view name;
  Function f;
  Function g;
};

/// The finite element system. Boundary rows stay, with only their diagonal entry, and A is exactly
/// symmetric. Runs on the calling thread alone.
System discretise(const Problem& problem, const Grid& grid);

}  // namespace qlsbench::poisson
