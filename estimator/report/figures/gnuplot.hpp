#pragma once

#include <filesystem>

#include "report/figures/figures.hpp"
#include "report/report_folder.hpp"

namespace qlsbench {

/// The script that draws `figure` as SVG, PDF and PNG in the folder where it is run.
std::string figure_script(const Figure& figure);

/// Adds those three to `files`, and gives `figure` its pictures for the page.
/// Throws `Error` with what gnuplot said if it fails.
void draw(const std::filesystem::path& gnuplot, Figure& figure, ReportFiles& files);

}  // namespace qlsbench
