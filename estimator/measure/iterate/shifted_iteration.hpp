#pragma once

#include <optional>

#include "measure/factor/cholesky.hpp"
#include "measure/iterate/lanczos.hpp"

namespace qlsbench::measuring {

/// An extreme eigenvalue of the matrix M of `factors`, however crowded its end of the spectrum, or
/// `end.reached` if that lies further out. It is short of the truth by at most `tolerance` times
/// itself. Nothing if the factors do not fit in memory, or the eigenvalue is lost in round-off.
///
/// A shift at which M − shift·I is definite bounds the spectrum from outside. Lanczos on the
/// inverse, where the crowd is spread out, bounds it from inside and proposes the next shift.
std::optional<double> find_end_by_shifts(Cholesky& factors, int size, SpectrumEnd end,
                                         double tolerance);

}  // namespace qlsbench::measuring
