#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace qlsbench {

/// Without the blanks, no-break spaces and zero-width spaces at either end.
std::string_view trim(std::string_view text);

/// With the ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// The trimmed parts between separators.
std::vector<std::string> split(std::string_view text, char separator);

/// Valid UTF-8 without control characters: other bytes are shown as \xNN.
std::string printable(std::string_view text);

/// A user's text for a message: printable, in quotes, and cut short if long.
std::string in_quotes(std::string_view text);

/// "unknown KIND 'word'; did you mean 'near'? (choose from a, b, c)".
std::string unknown_word(std::string_view kind, std::string_view word,
                         const std::vector<std::string>& known);

}  // namespace qlsbench
