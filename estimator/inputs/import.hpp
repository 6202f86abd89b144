#pragma once

#include "dataset/manifest.hpp"
#include "inputs/inputs.hpp"

namespace qlsbench {

/// Makes or finishes the dataset `inputs.output` from matrix files, folders of them, and datasets,
/// whose systems are measured anew. A system that cannot be read is reported and left out. If none
/// can, throws `Error` and leaves the folder as it was.
Manifest import_systems(const Inputs& inputs, bool force, const Reporter& reporter);

}  // namespace qlsbench
