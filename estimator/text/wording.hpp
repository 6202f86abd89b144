#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// Numbers and text as people read them. Exact values belong in CSV.
namespace qlsbench {

/// To three digits: "2.61", "431", "6.03e7".
std::string rounded(double value);

/// "45,600" or "6.03e7": three digits, in full where that is short.
std::string amount(double value);

/// "25 µs", "3.5 hours" or "1.20e9 years".
std::string duration(double seconds);

/// To three digits at most: "20", "1e3", "1.5e-8".
std::string tick_label(double value);

/// The shortest exact form, with a bare exponent: "0.01", "1e-8".
std::string exact(double value);

/// `text` with each number such as 6.03e7 set as 6.03×10, `open`, 7, `close`.
std::string with_powers_of_ten(std::string_view text, std::string_view open,
                               std::string_view close);

/// "53%". Only none is 0% and only all is 100%.
std::string percentage(std::int64_t part, std::int64_t whole);

/// The columns that UTF-8 takes, at one a character.
std::size_t width_of(std::string_view text);

/// `text` with an ellipsis in place of what passes `width`.
std::string shortened(std::string_view text, std::size_t width);

/// `paragraph` broken at spaces to fit a terminal, each line ended and the later ones indented.
std::string wrapped(std::string_view paragraph, std::size_t indent, std::size_t later_indent,
                    std::size_t width = 80);

/// Rows of text, the first of them the headings. A row of one cell is a subheading.
using TextTable = std::vector<std::vector<std::string>>;

/// A table for a terminal: the first column flush left, the others flush right.
std::string aligned(const TextTable& rows, std::size_t indent);

}  // namespace qlsbench
