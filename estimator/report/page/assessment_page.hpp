#pragma once

#include <span>
#include <string>

#include "assess/assessment.hpp"
#include "report/figures/figures.hpp"

namespace qlsbench {

/// index.html of one system: the answer, its parameters and counts, A's pattern, and the figures.
std::string assessment_page(const Assessment& assessment, std::span<const Figure> figures,
                            const std::string& why_not_drawn);

}  // namespace qlsbench
