#include <algorithm>
#include <cmath>

#include "measure/entries.hpp"
#include "transform/table.hpp"

namespace qlsbench::transforms {
namespace {

using Eigen::Index;
using Eigen::VectorXd;
using measuring::for_each_entry;

/// A row's norm is `largest` × `rest`, a product that may overflow.
struct RowNorms {
  VectorXd largest;
  VectorXd rest;

  template <class Matrix>
  explicit RowNorms(const Matrix& matrix) : largest(VectorXd::Zero(matrix.rows())), rest(largest) {
    for_each_entry(matrix, [&](Index row, Index /*column*/, auto value) {
      largest[row] =
          std::max({largest[row], std::abs(std::real(value)), std::abs(std::imag(value))});
    });
    for_each_entry(matrix, [&](Index row, Index /*column*/, auto value) {
      rest[row] += std::norm(value / largest[row]);
    });
    rest = rest.cwiseSqrt();
  }

  template <class Scalar>
  void divide(Index row, Scalar& value) const {
    if (largest[row] > 0) value = value / largest[row] / rest[row];
  }

  template <class Scalar>
  void divide(Eigen::VectorX<Scalar>& rhs) const {
    for (Index row = 0; row < rhs.size(); ++row) divide(row, rhs[row]);
    if (!rhs.allFinite()) throw Error("with the rows scaled, b is too large for a double");
  }
};

void scale_rows(System& system, std::span<Eigen::VectorXcd> further_rhs,
                const std::string& /*value*/, const Diagnose& /*tell*/) {
  const auto scale = [&](auto& typed) {
    auto& matrix = typed.matrix;
    matrix.makeCompressed();
    const RowNorms norms(matrix);
    for (Index k = 0; k < matrix.nonZeros(); ++k) {
      norms.divide(matrix.innerIndexPtr()[k], matrix.valuePtr()[k]);
    }
    norms.divide(typed.rhs);
    for (Eigen::VectorXcd& rhs : further_rhs) norms.divide(rhs);
  };
  std::visit(scale, system);
}

}  // namespace

VectorXd row_norms(const System& system) {
  const RowNorms norms = std::visit([](auto& typed) { return RowNorms(typed.matrix); }, system);
  return norms.largest.cwiseProduct(norms.rest);
}

const Transform scale = {
    .option = {.name = "--scale",
               .value = "rows",
               .help = "Divide each row of A, and that entry of b, by the row's 2-norm",
               .type = Option::Type::choice},
    .apply = scale_rows,
    .caveat =
        "With the rows scaled, x is the same, but the oracle must give the scaled entries, and the "
        "scaled b must be prepared.",
    .mixes_or_scales_rows = true};

}  // namespace qlsbench::transforms
