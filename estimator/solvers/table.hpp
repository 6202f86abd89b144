#pragma once

#include <array>

#include "solvers/solver.hpp"

namespace qlsbench::solvers {

/// Each is defined in the file of its name.
extern const Solver hhl, fourier, chebyshev, qsvt, qsvt_printed, qsvt_optimal, adiabatic, shortcut,
    shortcut_guess, shortcut_known;

/// In the order of every table and figure.
inline constexpr std::array table = {
    &hhl,          &fourier,   &chebyshev, &qsvt,           &qsvt_printed,
    &qsvt_optimal, &adiabatic, &shortcut,  &shortcut_guess, &shortcut_known,
};

}  // namespace qlsbench::solvers
