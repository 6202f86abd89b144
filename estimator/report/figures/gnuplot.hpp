#pragma once

#include <functional>

#include "report/figures/figures.hpp"
#include "report/report_folder.hpp"

namespace qlsbench {

/// Adds each figure to `files` as CSV, as a gnuplot script, and as SVG, PDF and PNG, and gives it
/// its pictures for the page. Returns why not, if they could not be drawn.
std::string draw_all(const std::vector<Figure*>& figures, ReportFiles& files,
                     const std::function<void(double)>& progress);

}  // namespace qlsbench
