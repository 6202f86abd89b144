#include "core/arrays.hpp"

#include <fmt/format.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>

#include <complex>

#include "formats/compress.hpp"
#include "formats/listing.hpp"
#include "text/numbers.hpp"

namespace qlsbench::python {
namespace {

namespace nb = nanobind;
using Complex = std::complex<double>;

template <class Scalar>
void fill(LoadedSystem& loaded, nb::handle triplets) {
  const auto [height, width] =
      nb::cast<std::pair<std::int64_t, std::int64_t>>(triplets.attr("shape"));
  const auto rows = nb::cast<Flat<std::int64_t>>(triplets.attr("rows"));
  const auto columns = nb::cast<Flat<std::int64_t>>(triplets.attr("columns"));
  const auto values = nb::cast<Flat<Scalar>>(triplets.attr("values"));
  std::vector<Flat<Scalar>> sides;
  for (const nb::handle side : triplets.attr("sides"))
    sides.push_back(nb::cast<Flat<Scalar>>(side));
  const std::pair shape(height, width);
  const nb::gil_scoped_release unlocked;

  const auto count = static_cast<std::int64_t>(values.size());
  if (std::max(shape.first, shape.second) > formats::max_rows || count > formats::max_entries) {
    throw Error(fmt::format("A is past the limit of {} rows or columns, or of {} entries",
                            format_count(formats::max_rows), format_count(formats::max_entries)));
  }
  if (rows.size() != values.size() || columns.size() != values.size()) {
    throw Error("A's arrays of indices and of values differ in length");
  }
  for (std::int64_t k = 0; k < count; ++k) {
    if (rows(k) >= 0 && rows(k) < shape.first && columns(k) >= 0 && columns(k) < shape.second)
      continue;
    throw Error(fmt::format("the index [{}, {}] is out of range for A, which is {} x {}", rows(k),
                            columns(k), shape.first, shape.second));
  }
  auto& system = loaded.system.emplace<LinearSystem<Scalar>>();
  formats::compress(system.matrix, static_cast<int>(shape.first), static_cast<int>(shape.second),
                    [&](const auto& add) {
                      for (std::int64_t k = 0; k < count; ++k)
                        add(static_cast<int>(rows(k)), static_cast<int>(columns(k)), values(k));
                    });
  system.matrix.prune([](auto row, auto column, Scalar value) {
    if (!Eigen::numext::isfinite(value))
      throw Error(fmt::format("A[{}, {}] is not finite", row, column));
    return value != 0.0;
  });
  for (const Flat<Scalar>& side : sides) {
    const auto b = Eigen::VectorX<Scalar>::Map(side.data(), static_cast<Eigen::Index>(side.size()));
    if (b.size() != shape.first) {
      throw Error(fmt::format("b has length {}, but A has {} rows", b.size(), shape.first));
    }
    if (!b.allFinite()) throw Error("an entry of b is not finite");
    if (&side == sides.data()) {
      system.rhs = b;
    } else {
      loaded.further_rhs.emplace_back(b.template cast<Complex>());
    }
  }
}

template <class Number>
nb::object copy_of(const Number* data, Eigen::Index count) {
  return to_numpy(std::vector(data, data + count));
}

}  // namespace

LoadedSystem to_system(nb::handle triplets) {
  LoadedSystem loaded{{}, nb::cast<std::string>(triplets.attr("rhs_name"))};
  if (nb::cast<bool>(triplets.attr("is_complex"))) {
    fill<Complex>(loaded, triplets);
  } else {
    fill<double>(loaded, triplets);
  }
  return loaded;
}

nb::tuple from_system(const LoadedSystem& loaded) {
  const auto parts = [&](const auto& system) {
    const auto& a = system.matrix;
    nb::list sides;
    sides.append(copy_of(system.rhs.data(), system.rhs.size()));
    for (const Eigen::VectorXcd& b : loaded.further_rhs) sides.append(copy_of(b.data(), b.size()));
    return nb::make_tuple(nb::make_tuple(a.rows(), a.cols()), copy_of(a.valuePtr(), a.nonZeros()),
                          copy_of(a.innerIndexPtr(), a.nonZeros()),
                          copy_of(a.outerIndexPtr(), a.cols() + 1), sides);
  };
  return std::visit(parts, loaded.system);
}

}  // namespace qlsbench::python
