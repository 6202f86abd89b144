#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// Numbers and text as people read them. Exact values belong in CSV.
namespace qlsbench {

/// "1 row", "1,200 rows".
std::string counted(std::int64_t count, std::string_view noun);

/// To three digits: "2.61", "431", "6.03e7".
std::string rounded(double value);

/// The shortest exact form, with a bare exponent: "0.01", "1e-8".
std::string exact(double value);

/// "53%". Only none is 0% and only all is 100%.
std::string percentage(std::int64_t part, std::int64_t whole);

/// `paragraph` broken at spaces to fit a terminal, each line ended and the later ones indented.
std::string wrapped(std::string_view paragraph, std::size_t indent, std::size_t later_indent);

/// A table for a terminal: the first column flush left, the others flush right.
std::string aligned(const std::vector<std::vector<std::string>>& rows, std::size_t indent);

}  // namespace qlsbench
