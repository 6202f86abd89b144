#pragma once

#include "dataset/manifest.hpp"
#include "measure/options.hpp"

namespace qlsbench {

/// Adds the options that are in use to an imported dataset's settings.
void record_options(const MeasureOptions& options, Yaml& settings);

/// Those with which a dataset's systems were imported. The stored files show `drop` and
/// `scale_rows` already, but not the cutoff.
MeasureOptions recorded_options(const Manifest& manifest);

}  // namespace qlsbench
