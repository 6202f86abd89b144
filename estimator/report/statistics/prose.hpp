#pragma once

#include <string>
#include <string_view>

#include "solvers/encoding.hpp"

// The report's sentences and labels are "prose": our own text, whose numbers the page and the
// figures typeset, around users' names, which must stay as they are. A solver may be called 1e5.
namespace qlsbench {

/// A user's text as a part of prose, between two control characters.
std::string verbatim(std::string_view text);

using TextConversion = std::string (*)(std::string_view);

/// Prose with our parts converted by `ours`, and the verbatim parts by `theirs`.
std::string converted(std::string_view prose, TextConversion ours, TextConversion theirs);

/// Prose as plain text, for a terminal.
std::string plain_text(std::string_view prose);

/// In the order in which tables and figures show them.
enum class SolverGroup { paper, newer, users };

SolverGroup group_of(const Solver& solver);
/// "Lefterovici et al.", "newer" or "user-supplied".
std::string_view group_name(SolverGroup group);

/// A solver's name and mark, as prose.
std::string prose_name(const Solver& solver);
/// The same for a figure, where a long name loses its middle.
std::string short_name(const Solver& solver);

/// "Encoding: sparse (α = d · max_norm)", as prose.
std::string encoding_note(const Encoding& encoding);

}  // namespace qlsbench
