#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "inputs/inputs.hpp"

namespace qlsbench::python {

/// The member `name` of a Python object. Throws `Error` if it has another type.
template <class Value>
Value member(nanobind::handle object, const char* name) {
  const nanobind::object given = object.attr(name);
  Value value;
  if (nanobind::try_cast(given, value)) return value;
  throw Error(std::string(name) + " cannot be " + nanobind::repr(given).c_str());
}

/// From `_inputs.Inputs`.
Inputs to_inputs(nanobind::handle inputs);

void bind_costs(nanobind::module_& module);
void bind_systems(nanobind::module_& module);

}  // namespace qlsbench::python
