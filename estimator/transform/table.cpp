#include "measure/options.hpp"

#include <fmt/format.h>

#include "qlsbench/error.hpp"
#include "text/words.hpp"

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

MeasureOptions measure_options(const std::optional<double>& drop,
                               const std::optional<std::string>& scale, bool pseudo_inverse,
                               const std::optional<double>& cutoff) {
  if (scale && lower_case(*scale) != "rows") {
    throw Error("--scale: " + unknown_word("scaling", *scale, {"rows"}));
  }
  if (cutoff && !pseudo_inverse) throw Error("--cutoff needs --pseudo-inverse");
  MeasureOptions options{.drop = drop, .scale_rows = scale.has_value()};
  if (pseudo_inverse) options.cutoff = cutoff.value_or(default_cutoff);
  options.check();
  return options;
}

}  // namespace qlsbench
