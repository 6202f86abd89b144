#pragma once

#include <string>
#include <vector>

#include "report/figures/figures.hpp"

namespace qlsbench {

struct PageContents {
  std::vector<DatasetSummary> summaries;
  std::vector<Figure> overview;              ///< of all datasets together
  std::vector<std::vector<Figure>> figures;  ///< of each summary
  std::vector<std::string> tables;           ///< the CSV and LaTeX files beside the page
  bool beside_paper = false;
  std::string why_not_drawn = {};  ///< if some figure has no picture
};

/// index.html: an overview, each dataset's answer and figures, the paper's ranges, and where it all
/// came from.
std::string report_page(const CountRequest& request, const PageContents& contents);

}  // namespace qlsbench
