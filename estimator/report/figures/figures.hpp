#pragma once

#include <span>
#include <string>
#include <vector>

#include <functional>
#include "assess/assessment.hpp"
#include "report/figures/plot.hpp"
#include "report/report_folder.hpp"
#include "report/statistics/summary.hpp"

// Each figure is at the first ε, but for `epsilon_curves`. A summary must have a system.
namespace qlsbench {

struct Figure {
  std::string path;  ///< in the report's folder, without an extension
  std::string title;
  std::string caption;  ///< prose
  std::string csv;
  Plot wide;
  Plot narrow;
  bool has_many_shapes = false;  ///< so that a PNG is smaller than an SVG

  // Filled in by `draw`.
  std::string wide_picture = {};
  std::string narrow_picture = {};
};

/// Each solver's least, median and greatest count, a panel a dataset.
Figure range_bars(std::span<const DatasetSummary> summaries);

/// Mean queries by κ and d: a figure for each `SolverGroup`.
std::vector<Figure> heatmaps(const DatasetSummary& summary);

/// The solvers that are cheapest in each cell. The summary must have a ranking.
Figure winner_maps(const DatasetSummary& summary);

Figure kappa_curves(const DatasetSummary& summary);
Figure size_curves(const DatasetSummary& summary);
Figure epsilon_curves(const DatasetSummary& summary);
/// One system's counts against ε. The assessment must have an answer.
Figure accuracy_curves(const Assessment& assessment);

/// Each count as queries a run times runs. Nothing if no solver's runs are known.
std::optional<Figure> split_bars(const DatasetSummary& summary);

inline std::string figure_path(const DatasetSummary& summary, const std::string& name) {
  return "figures/" + summary.folder + '/' + name;
}

/// Adds each figure to `files` as CSV, as a gnuplot script, and as SVG, PDF and PNG, and gives it
/// its pictures for the page. Returns why not, if they could not be drawn.
std::string draw_all(const std::vector<Figure*>& figures, ReportFiles& files,
                     const std::function<void(double)>& progress);

}  // namespace qlsbench
