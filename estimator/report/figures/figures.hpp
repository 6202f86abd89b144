#pragma once

#include <span>
#include <string>
#include <vector>

#include "report/plot.hpp"
#include "report/study.hpp"

// Each figure is at the first ε, but for `epsilon_curves`. A study must have a system.
namespace qlsbench {

struct Figure {
  std::string path;  ///< in the report's folder, without an extension
  std::string title;
  std::string caption;
  std::string csv;
  Plot wide;
  Plot narrow;
  bool has_many_shapes = false;  ///< so that a PNG is smaller than an SVG

  // Filled in by `draw`.
  std::string wide_picture = {};
  std::string narrow_picture = {};
};

/// Each solver's least, median and greatest count, a panel a dataset.
Figure range_bars(std::span<const Study> studies);

/// Mean queries by κ and d: a figure for the paper's solvers, and one for any newer ones.
std::vector<Figure> heatmaps(const Study& study);

/// The solvers that are cheapest in each cell. The study must have a ranking.
Figure winner_maps(const Study& study);

Figure kappa_curves(const Study& study);
Figure epsilon_curves(const Study& study);

/// Each count as queries a run times runs.
Figure split_bars(const Study& study);

inline std::string figure_path(const Study& study, const std::string& name) {
  return "figures/" + study.folder + '/' + name;
}

}  // namespace qlsbench
