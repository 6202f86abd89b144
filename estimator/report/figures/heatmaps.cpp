#include <fmt/format.h>

#include <utility>

#include "estimate/comparison.hpp"
#include "report/figures/figures.hpp"
#include "report/figures/map_layout.hpp"
#include "report/statistics/answer.hpp"
#include "report/statistics/summary_csv.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

// Both grow steadily lighter, so they read in grey and to the colour-blind; neither ends in white.
constexpr std::string_view viridis =
    R"(0 "#440154", 1 "#472d7b", 2 "#3b528b", 3 "#2c728e", 4 "#21918c", 5 "#28ae80", )"
    R"(6 "#5ec962", 7 "#addc30", 8 "#fde725")";
constexpr std::string_view copper = R"(0 "#2b0f00", 1 "#8c2d04", 2 "#ec7014", 3 "#fed9a0")";

using Panels = std::vector<const SolverCounts*>;

struct Scale {
  Panels members;
  std::string_view palette;
};

/// One scale for all, but for a solver so far above the rest that it would flatten their colours.
std::vector<Scale> colour_scales(const Estimate& estimate) {
  constexpr double far_above = 1e4;
  Panels rest;
  for (const SolverCounts& counts : estimate.counts) rest.push_back(&counts);
  std::sort(rest.begin(), rest.end(), [](auto* a, auto* b) { return a->median > b->median; });
  if (rest.size() == 1 || rest[0]->median < far_above * rest[1]->median) return {{rest, viridis}};
  return {{{rest[0]}, copper}, {{rest.begin() + 1, rest.end()}, viridis}};
}

bool contains(const Panels& panels, const SolverCounts* counts) {
  return std::find(panels.begin(), panels.end(), counts) != panels.end();
}

std::string scale_settings(const Scale& scale, const Box& bar) {
  Tally means;
  for (const SolverCounts* counts : scale.members) {
    for (const Tally& cell : counts->cells) {
      if (cell.count > 0) means.add(cell.mean());
    }
  }
  return fmt::format("set palette defined ({})\n", scale.palette) +
         axis_settings("cb", decade_axis(means.least, means.greatest, bar.width / 28));
}

std::string colour_bar(const Box& bar) {
  return fmt::format(
      "set colorbox horizontal user origin X({:.1f}), Y({:.1f}) size {:.1f} / W, {:.1f} / H\n",
      bar.left, bar.bottom(), bar.width, bar.height);
}

/// Under the maps: side by side on a wide sheet, stacked on a narrow one.
Box bar_box(const Plot& plot, const Box& maps, std::size_t index, std::size_t bars) {
  Box bar = {.left = maps.left, .top = maps.bottom() + 18, .width = maps.width, .height = 8};
  if (!plot.is_wide()) {
    bar.top += 42 * static_cast<double>(index);
    return bar;
  }
  constexpr double gap = 36;
  bar.width = (maps.width - gap) / 2;
  bar.left += (bars == 1 ? 0.5 : static_cast<double>(index)) * (bar.width + gap);
  return bar;
}

Plot draw_heatmaps(Sheet sheet, const DatasetSummary& summary, const Panels& panels) {
  const Estimate& estimate = summary.estimates.front();
  Plot plot(sheet, summary.title(), "ε = " + exact(estimate.epsilon));
  const MapLayout layout(plot, summary.grid, panels.size());
  std::vector<Scale> scales = colour_scales(estimate);
  std::erase_if(scales, [&](const Scale& scale) {
    return std::find_first_of(panels.begin(), panels.end(), scale.members.begin(),
                              scale.members.end()) == panels.end();
  });

  SolverList shown;
  Box bar = {};
  for (std::size_t s = 0; s < scales.size(); ++s) {
    const Scale& scale = scales[s];
    const bool is_own = scale.palette == copper;
    bar = bar_box(plot, layout.extent(), s, scales.size());
    const std::string whose = is_own ? " of " + short_name(*scale.members[0]->solver)
                                     : (scales.size() > 1 ? " of the others" : "");
    plot.label(bar.centre(), bar.top - 7, "mean " + summary.unit() + whose, "center");
    std::string bar_once = colour_bar(bar);
    for (std::size_t i = 0; i < panels.size(); ++i) {
      const SolverCounts& counts = *panels[i];
      if (!contains(scale.members, &counts)) continue;
      shown.push_back(counts.solver);
      Panel panel =
          layout.panel(plot, i, short_name(*counts.solver) + (is_own ? " (own scale)" : ""));
      std::string lines;
      for (std::size_t cell = 0; cell < counts.cells.size(); ++cell) {
        if (counts.cells[cell].count > 0)
          lines += layout.cell_line(cell, counts.cells[cell].mean());
      }
      panel.settings = scale_settings(scale, bar) + std::exchange(bar_once, "");
      panel.plots = {fmt::format("{} {} lc palette", plot.data(lines), filled_cells)};
      plot.add(panel);
    }
  }
  plot.finish(bar.bottom() + 20, footnotes({&summary}, shown));
  return plot;
}

}  // namespace

std::vector<Figure> heatmaps(const DatasetSummary& summary) {
  const Estimate& estimate = summary.estimates.front();
  std::vector<Figure> figures;
  for (const auto& [group, name] :
       {std::pair(SolverGroup::paper, "heatmaps"), std::pair(SolverGroup::newer, "heatmaps-newer"),
        std::pair(SolverGroup::users, "heatmaps-own")}) {
    Panels panels;
    std::vector<SummaryRow> rows;
    for (const SolverCounts& counts : estimate.counts) {
      if (group_of(*counts.solver) != group) continue;
      panels.push_back(&counts);
      std::ranges::copy(cell_rows({&summary, &estimate, counts.solver}), std::back_inserter(rows));
    }
    if (panels.empty()) continue;
    figures.push_back(
        {.path = figure_path(summary, name),
         .title =
             group == SolverGroup::paper
                 ? fmt::format("Mean {} of the solvers of {}", summary.unit(), group_name(group))
                 : fmt::format("Mean {} of the {} solvers", summary.unit(), group_name(group)),
         .caption = describe_cells(summary.grid) +
                    " All this dataset's heatmaps share one scale, unless a panel has its own.",
         .csv = csv_of(rows, &summary, cell_columns),
         .wide = draw_heatmaps(Sheet::wide, summary, panels),
         .narrow = draw_heatmaps(Sheet::narrow, summary, panels),
         .has_many_shapes = true});
  }
  return figures;
}

}  // namespace qlsbench
