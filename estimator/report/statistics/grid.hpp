#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "estimate/comparison.hpp"

namespace qlsbench {

/// One exact value if `low == high`. Otherwise low ≤ κ < high, or low ≤ d ≤ high.
struct Bin {
  double low = 0;
  double high = 0;
};

/// The cells of a dataset's maps. Cell `column * rows() + row` has that κ bin and sparsity bin.
struct Grid {
  std::vector<Bin> kappas;
  std::vector<Bin> sparsities;
  std::vector<std::uint32_t> cell_of_system;

  [[nodiscard]] std::size_t rows() const { return sparsities.size(); }
  [[nodiscard]] std::size_t cells() const { return kappas.size() * rows(); }
  [[nodiscard]] const Bin& kappa_of(std::size_t cell) const { return kappas[cell / rows()]; }
  [[nodiscard]] const Bin& sparsity_of(std::size_t cell) const { return sparsities[cell % rows()]; }
  [[nodiscard]] bool has_exact_kappas() const { return kappas[0].low == kappas[0].high; }
};

/// Systems on a regular grid keep their exact κ; scattered ones share equal parts of decades.
/// A few sparsities stay exact; many share the ranges 1, 2, 3–4, 5–8 and so on.
Grid make_grid(std::span<const double> kappas, std::span<const double> sparsities);

/// For each cell, the tally of `values`, which has one for each system.
std::vector<Tally> tally_cells(const Grid& grid, std::span<const double> values);

}  // namespace qlsbench
