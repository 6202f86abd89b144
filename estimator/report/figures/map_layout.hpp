#pragma once

#include <string>
#include <vector>

#include "report/figures/plot.hpp"
#include "report/statistics/grid.hpp"

namespace qlsbench {

/// Panels of κ by d side by side, as many in a row as the sheet has room for.
class MapLayout {
 public:
  MapLayout(const Plot& plot, const Grid& grid, std::size_t panels);

  /// The box and axes of a panel, whose title and axis names this writes on `plot`.
  [[nodiscard]] Panel panel(Plot& plot, std::size_t index, std::string_view title) const;

  /// A line of data: a centre, four edges, and `value`, for that part of the cell's height.
  [[nodiscard]] std::string cell_line(std::size_t cell, double value, double from = 0,
                                      double to = 1) const;

  /// The part of the sheet that the panels and their labels take.
  [[nodiscard]] Box extent() const;

 private:
  [[nodiscard]] Axis kappa_axis() const;

  const Grid& grid_;
  std::vector<double> edges_;  ///< of the columns of cells
  Axis sparsity_axis_;
  std::size_t panels_;
  std::size_t panels_in_row_;
  Box first_;
};

/// What plots `cell_line`s as filled cells; a colour follows.
inline constexpr std::string_view filled_cells =
    "using 1:2:3:4:5:6:7 with boxxyerror fs solid 1 border lw 0.3";

/// How the cells were chosen, for a caption.
std::string describe_cells(const Grid& grid);

}  // namespace qlsbench
