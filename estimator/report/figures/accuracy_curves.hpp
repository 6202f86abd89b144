#pragma once

#include "assess/assessment.hpp"
#include "report/figures/figures.hpp"

namespace qlsbench {

/// One system's counts against ε, under `sparse`. The assessment must have an answer.
Figure accuracy_curves(const Assessment& assessment);

}  // namespace qlsbench
