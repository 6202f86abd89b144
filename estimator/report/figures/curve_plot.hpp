#pragma once

#include <string>
#include <vector>

#include "report/figures/plot.hpp"

namespace qlsbench {

/// Each solver's queries against one quantity, on logarithmic axes.
struct Curves {
  std::string title;  ///< may be a user's text
  std::string subtitle;
  std::string x_name;
  SolverList solvers;
  std::vector<double> xs = {};                    ///< rising
  std::vector<std::vector<double>> queries = {};  ///< by solver, then by x
  std::vector<double> readings = {};              ///< by x, for a line of the queries that read A
  std::string y_name = "median queries";
  std::vector<std::string> notes = {};  ///< a line of prose each, under the figure
};

/// A few solvers that lie far above the rest do not stretch the scale: a note gives their counts.
Plot draw_curves(Sheet sheet, const Curves& curves);

}  // namespace qlsbench
