#include <bit>

#include "measure/entries.hpp"
#include "transform/transform.hpp"

namespace qlsbench {
namespace {

template <class Scalar>
System padded_hermitian(const LinearSystem<Scalar>& system, bool hermitian, double norm) {
  const auto rows = static_cast<int>(system.matrix.rows());
  // A and its adjoint lie on top of each other, or in the dilation [[0, A], [A†, 0]].
  const int offset = hermitian ? 0 : rows;
  const double weight = hermitian ? 0.5 : 1;
  const auto used = static_cast<int>(offset + system.matrix.cols());
  const auto size = static_cast<int>(std::bit_ceil(static_cast<unsigned>(used)));
  std::vector<Eigen::Triplet<Scalar>> entries;
  measuring::for_each_entry(system.matrix, [&](auto row, auto column, Scalar value) {
    const Scalar scaled = value / norm * weight;
    entries.emplace_back(row, offset + column, scaled);
    entries.emplace_back(offset + column, row, Eigen::numext::conj(scaled));
  });
  for (int i = used; i < size; ++i) entries.emplace_back(i, i, 1);

  System result = LinearSystem<Scalar>();
  auto& [matrix, rhs] = std::get<LinearSystem<Scalar>>(result);
  matrix.resize(size, size);
  matrix.setFromTriplets(entries.begin(), entries.end());
  rhs.setZero(size);
  rhs.head(rows) = system.rhs.stableNormalized();
  return result;
}

}  // namespace

System standard_form(const System& system, const Measurement& measurement, const std::string& id) {
  const auto convert = [&](const auto& typed) {
    if (!(measurement.norm > 0) || (typed.rhs.array() == 0).all())
      throw Error(id + ": has no standard form, as b is zero or the norm of A is zero or unknown");
    return padded_hermitian(typed, measurement.hermitian, *measurement.norm);
  };
  return std::visit(convert, system);
}

}  // namespace qlsbench
