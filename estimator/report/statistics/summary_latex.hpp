#pragma once

#include <span>
#include <string>

#include "report/statistics/summary.hpp"

namespace qlsbench {

/// summary.tex: the median counts at the first ε, with a row for each solver and a column for each
/// dataset that has a system. There must be such a dataset.
std::string summary_latex(std::span<const DatasetSummary> summaries);

}  // namespace qlsbench
