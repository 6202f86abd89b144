#pragma once

#include <optional>
#include <string>

#include "models/lp_tokens.hpp"
#include "text/line_reader.hpp"

namespace qlsbench::models {

struct SpellingVerdict {
  LpSpelling spelling;
  /// "FILE:LINE: cause", if some word could be a name as well as arithmetic.
  std::optional<std::string> doubt;
  /// The same for a word whose reading is likely, but worth a warning.
  std::optional<std::string> warning;
};

/// Tells from the whole of a CPLEX LP file whether words such as 2x and x-y are names.
SpellingVerdict find_spelling(LineReader lines);

}  // namespace qlsbench::models
