#pragma once

#include <array>
#include <string_view>

#include "emulate/emulation.hpp"
#include "solvers/solver.hpp"

namespace qlsbench::emulate {

using Emulate = Emulation(const Problem& problem, double epsilon);

/// Each is defined in the file of its name.
Emulate hhl, fourier, chebyshev, qsvt, qsvt_optimal, shortcut_guess, shortcut_known;

struct Entry {
  std::string_view solver;
  Emulate* emulate;
};

inline constexpr std::array table = {
    Entry{"hhl", hhl},
    Entry{"fourier", fourier},
    Entry{"chebyshev", chebyshev},
    Entry{"qsvt", qsvt},
    Entry{"qsvt-optimal", qsvt_optimal},
    Entry{"shortcut-guess", shortcut_guess},
    Entry{"shortcut-known", shortcut_known},
};

}  // namespace qlsbench::emulate
