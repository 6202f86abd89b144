#include "measure/options.hpp"

#include <fmt/format.h>

#include "qlsbench/error.hpp"

namespace qlsbench {

void MeasureOptions::check() const {
  if (drop && !(*drop >= 0 && *drop < 1)) {
    throw Error(fmt::format("--drop must be at least 0 and under 1, not {}", *drop));
  }
  // Below the limit of `singular`, a singular value cannot be told from round-off.
  if (cutoff && !(*cutoff >= 1e-14 && *cutoff < 1)) {
    throw Error(fmt::format("--cutoff must be at least 1e-14 and under 1, not {}", *cutoff));
  }
}

}  // namespace qlsbench
