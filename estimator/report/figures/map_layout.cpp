#include "report/figures/map_layout.hpp"

#include <fmt/format.h>

#include <cmath>

#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr double gap = 18;
constexpr double title_height = 15;
constexpr double axis_height = 34;

/// An exact κ reaches halfway to its neighbours.
std::vector<double> column_edges(const Grid& grid) {
  const std::vector<Bin>& bins = grid.kappas;
  if (bins.size() == 1 && grid.has_exact_kappas()) return {bins[0].low / 2, bins[0].low * 2};
  std::vector<double> edges = {bins.front().low};
  for (std::size_t i = 1; i < bins.size(); ++i) {
    edges.push_back(std::sqrt(bins[i - 1].high) * std::sqrt(bins[i].low));
  }
  edges.push_back(bins.back().high);
  if (grid.has_exact_kappas()) {
    edges.front() *= edges.front() / edges[1];
    edges.back() *= edges.back() / edges[edges.size() - 2];
  }
  return edges;
}

Axis sparsity_axis(const Grid& grid) {
  std::vector<std::string> labels;
  labels.reserve(grid.sparsities.size());
  for (const Bin& bin : grid.sparsities) {
    labels.push_back(bin.low == bin.high ? fmt::format("{:.0f}", bin.low)
                                         : fmt::format("{:.0f}–{:.0f}", bin.low, bin.high));
  }
  return category_axis(labels);
}

}  // namespace

MapLayout::MapLayout(const Plot& plot, const Grid& grid, std::size_t panels)
    : grid_(grid),
      edges_(column_edges(grid)),
      sparsity_axis_(sparsity_axis(grid)),
      panels_(panels),
      panels_in_row_(!plot.is_wide() ? 1 : (panels == 4 ? 2 : std::min<std::size_t>(panels, 3))) {
  const double left = 24 + text_width(sparsity_axis_.ticks.back().label);
  const auto across = static_cast<double>(panels_in_row_);
  first_ = {.left = left,
            .top = Plot::top + title_height,
            .width = (plot.width() - left + 4) / across - gap,
            .height = std::max(110.0, 9.5 * static_cast<double>(grid.rows()))};
}

Axis MapLayout::kappa_axis() const {
  constexpr double label_width = 34;
  Axis axis = log_axis(edges_.front(), edges_.back(), first_.width / label_width);
  if (!grid_.has_exact_kappas()) return axis;
  // Exact values name their own columns, if there is room.
  const double points_per_log = first_.width / std::log(axis.high / axis.low);
  std::vector<Tick> ticks;
  for (const Bin& bin : grid_.kappas) {
    const Tick tick = {bin.low, tick_label(bin.low)};
    if (!ticks.empty() && points_per_log * std::log(tick.position / ticks.back().position) <
                              text_width(tick.label + ticks.back().label) / 2 + 8) {
      return axis;
    }
    ticks.push_back(tick);
  }
  axis.ticks = ticks;
  return axis;
}

Panel MapLayout::panel(Plot& plot, std::size_t index, std::string_view title) const {
  const std::size_t column = index % panels_in_row_;
  const std::size_t row = index / panels_in_row_;
  Box box = first_;
  box.left += static_cast<double>(column) * (box.width + gap);
  box.top += static_cast<double>(row) * (title_height + box.height + axis_height);

  plot.label(box.centre(), box.top - 8, title, "center");
  plot.label(box.centre(), box.bottom() + 25, "condition number κ", "center");
  if (column == 0) plot.label(8, box.middle(), "sparsity d", "center rotate by 90");
  return {box, kappa_axis(), column == 0 ? sparsity_axis_ : without_labels(sparsity_axis_)};
}

std::string MapLayout::cell_line(std::size_t cell, double value, double from, double to) const {
  const double low = edges_[cell / grid_.rows()];
  const double high = edges_[cell / grid_.rows() + 1];
  const auto row = static_cast<double>(cell % grid_.rows());
  return data_line(
      {std::sqrt(low) * std::sqrt(high), row, low, high, row - 0.5 + from, row - 0.5 + to, value});
}

Box MapLayout::extent() const {
  const std::size_t rows = (panels_ + panels_in_row_ - 1) / panels_in_row_;
  return {.left = first_.left,
          .top = Plot::top,
          .width = static_cast<double>(panels_in_row_) * (first_.width + gap) - gap,
          .height = static_cast<double>(rows) * (title_height + first_.height + axis_height)};
}

std::string describe_cells(const Grid& grid) {
  const std::string columns =
      grid.has_exact_kappas() ? "one exact value of κ" : "an equal step in log κ";
  return fmt::format("Each column is {}; white cells hold no system.", columns);
}

}  // namespace qlsbench
