#include "report/figures/curve_plot.hpp"

#include <fmt/format.h>

#include <cmath>

#include "estimate/comparison.hpp"
#include "report/statistics/prose.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr std::string_view reading_stroke = R"(lc rgb "#b0b0b0" lw 3.5)";

/// The solvers above a gap of four decades between geometric means, if most solvers are below it.
SolverList far_above_the_rest(const Curves& curves) {
  constexpr double gap = 4;
  std::vector<std::pair<double, const Solver*>> heights;
  for (std::size_t i = 0; i < curves.solvers.size(); ++i) {
    double decades = 0;
    for (const double queries : curves.queries[i]) decades += std::log10(queries);
    heights.emplace_back(decades / static_cast<double>(curves.xs.size()), curves.solvers[i]);
  }
  std::ranges::sort(heights);
  SolverList above;
  for (std::size_t i = heights.size() / 2 + 1; i < heights.size(); ++i) {
    if (!above.empty() || heights[i].first - heights[i - 1].first >= gap)
      above.push_back(heights[i].second);
  }
  return above;
}

std::string off_scale_note(const Solver& solver, const std::vector<double>& queries) {
  const auto [least, greatest] = std::ranges::minmax(queries);
  return fmt::format("Off the scale: {}, at {}{}", short_name(solver), rounded(least),
                     least < greatest ? " to " + rounded(greatest) : "");
}

/// The room that the key takes beside the panel.
double curve_key_width(const SolverList& solvers) {
  double width = 124;
  for (const Solver* solver : solvers)
    width = std::max(width, 44 + text_width(short_name(*solver)));
  return width;
}

/// Beside the panel on a wide sheet; below it, in two columns, on a narrow one. Returns its end.
double draw_curve_key(Plot& plot, const Box& box, const Curves& curves) {
  const SolverList& solvers = curves.solvers;
  constexpr double step = Plot::line_height + 1;
  double y = plot.is_wide() ? box.top + 4 : box.bottom() + 44;
  const double top = y;
  double x = plot.is_wide() ? box.right() + 14 : 14;
  double end = box.bottom() + 34;
  int groups = 0;
  for (std::size_t i = 0; i < solvers.size(); ++i) {
    if (i == 0 || group_of(*solvers[i]) != group_of(*solvers[i - 1])) {
      if (++groups == 2 && !plot.is_wide()) {
        x += plot.width() / 2 - 14;
        y = top;
      } else if (groups > 1) {
        y += step / 2;
      }
      plot.heading(x, y, group_name(group_of(*solvers[i])), 120);
      y += step;
    }
    plot.key_line(x, y, *solvers[i], solvers);
    y += step;
    end = std::max(end, y);
  }
  if (curves.readings.empty()) return end;
  y = plot.is_wide() ? y + step / 2 : end;
  plot.key_line(plot.is_wide() ? x : 14, y, reading_stroke, "reading all of A");
  return std::max(end, y + step);
}

}  // namespace

Plot draw_curves(Sheet sheet, const Curves& curves) {
  Plot plot(sheet, curves.title, curves.subtitle);
  const Box box = {
      .left = 44,
      .top = Plot::top + 2,
      .width = plot.width() - 44 - (plot.is_wide() ? curve_key_width(curves.solvers) : 16),
      .height = 210};
  Tally queries;
  std::vector<std::string> plots;
  constexpr double margin = 1.2;
  if (!curves.readings.empty()) {
    // Out to the panel's edges, so that a single size still gives a line.
    std::string lines = data_line({curves.xs.front() / margin, curves.readings.front()});
    for (std::size_t point = 0; point < curves.xs.size(); ++point) {
      queries.add(curves.readings[point]);
      lines += data_line({curves.xs[point], curves.readings[point]});
    }
    lines += data_line({curves.xs.back() * margin, curves.readings.back()});
    plots.push_back(fmt::format("{} with lines {}", plot.data(lines), reading_stroke));
  }
  const SolverList off_scale = far_above_the_rest(curves);
  std::vector<std::string> notes;
  for (std::size_t i = 0; i < curves.solvers.size(); ++i) {
    const bool is_on_scale = std::ranges::count(off_scale, curves.solvers[i]) == 0;
    if (!is_on_scale) notes.push_back(off_scale_note(*curves.solvers[i], curves.queries[i]));
    std::string lines;
    for (std::size_t point = 0; point < curves.xs.size(); ++point) {
      if (is_on_scale) queries.add(curves.queries[i][point]);
      lines += data_line({curves.xs[point], curves.queries[i][point]});
    }
    // A marker on every point of a fine grid would hide the lines.
    plots.push_back(fmt::format("{} with linespoints {} pointinterval {}", plot.data(lines),
                                line_style(*curves.solvers[i], curves.solvers),
                                1 + curves.xs.size() / 25));
  }
  Axis x = log_axis(curves.xs.front() / margin, curves.xs.back() * margin, box.width / 34);
  if (curves.xs.size() == 1) x.ticks = {{curves.xs[0], tick_label(curves.xs[0])}};
  plot.add({.box = box,
            .x = x,
            .y = decade_axis(queries.least / margin, queries.greatest * margin, box.height / 20),
            .plots = plots,
            .settings = "set grid xtics ytics lt 1 lc rgb \"#dddddd\" lw 0.5\n"});
  plot.label(box.centre(), box.bottom() + 26, curves.x_name, "center");
  plot.label(8, box.middle(), curves.y_name, "center rotate by 90");
  std::ranges::copy(curves.notes, std::back_inserter(notes));
  std::ranges::move(mark_legend(curves.solvers), std::back_inserter(notes));
  plot.finish(draw_curve_key(plot, box, curves), notes);
  return plot;
}

}  // namespace qlsbench
