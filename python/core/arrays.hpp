#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <cstdint>
#include <utility>
#include <vector>

#include "formats/system_files.hpp"

namespace qlsbench::python {

/// NumPy's array, seen as flat memory. The Python side has made it contiguous.
template <class Number>
using Flat =
    nanobind::ndarray<const Number, nanobind::ndim<1>, nanobind::c_contig, nanobind::device::cpu>;

/// Hands `values` over to NumPy.
template <class Number>
nanobind::object to_numpy(std::vector<Number> values) {
  auto* const owned = new std::vector<Number>(std::move(values));
  const nanobind::capsule owner(
      owned, [](void* held) noexcept { delete static_cast<std::vector<Number>*>(held); });
  return nanobind::cast(
      nanobind::ndarray<nanobind::numpy, Number>(owned->data(), {owned->size()}, owner));
}

/// Copies the system that `_arrays.Triplets` describes. Throws `Error` at an index that is out of
/// range or a value that is not finite.
LoadedSystem to_system(nanobind::handle triplets);

/// (shape, values, rows, column starts, [b, ...]).
nanobind::tuple from_system(const LoadedSystem& loaded);

}  // namespace qlsbench::python
