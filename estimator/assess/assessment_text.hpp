#pragma once

#include <string>

#include "assess/assessment.hpp"

namespace qlsbench {

/// For a person: the answer first, in at most 45 lines of 100 columns.
std::string assessment_text(const Assessment& assessment);

std::string assessment_json(const Assessment& assessment);

}  // namespace qlsbench
