#pragma once

#include <string>
#include <vector>

#include "assess/assessment.hpp"
#include "text/wording.hpp"

namespace qlsbench {

struct Passage {
  std::string title;  ///< for the page; a terminal has no room for it
  std::vector<std::string> paragraphs = {};
  TextTable table = {};
  std::string footnote = {};
};

/// An assessment in our own words, for the terminal and the page. It holds no user's text.
struct AssessmentWords {
  std::vector<std::string> answer;
  std::vector<Passage> passages;
};

AssessmentWords in_words(const Assessment& assessment);

}  // namespace qlsbench
