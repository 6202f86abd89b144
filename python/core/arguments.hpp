#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "inputs/input_stream.hpp"

namespace qlsbench::python {

/// From `_inputs.Inputs`. Throws `Error` for an option's bad value.
Inputs to_inputs(nanobind::handle inputs);

void bind_costs(nanobind::module_& module);
void bind_systems(nanobind::module_& module);

}  // namespace qlsbench::python
