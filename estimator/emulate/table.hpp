#pragma once

#include <array>
#include <string_view>

#include "emulate/emulation.hpp"

namespace qlsbench::emulate {

using Emulate = Emulation(double kappa, double d, double epsilon);

/// Each is defined in the file of its name.
Emulate hhl, fourier, chebyshev, qsvt, qsvt_optimal;

struct Entry {
  std::string_view solver;
  Emulate* emulate;
};

inline constexpr std::array table = {
    Entry{"hhl", hhl},   Entry{"fourier", fourier},           Entry{"chebyshev", chebyshev},
    Entry{"qsvt", qsvt}, Entry{"qsvt-optimal", qsvt_optimal},
};

}  // namespace qlsbench::emulate
