#pragma once

#include <string>
#include <string_view>
#include <vector>

// Pieces of a LaTeX table. They need the package booktabs and no other.
namespace qlsbench {

/// Any text, escaped so that LaTeX prints it as it is, even at the start of a row.
std::string latex_text(std::string_view text);

/// In math mode, to three digits: "$6.03\times10^{7}$".
std::string latex_number(double value);

/// Cells that are already LaTeX, with the row's ending.
std::string latex_row(const std::vector<std::string>& cells);

/// Everything above the first row. `alignment` has the letter l or r for each heading.
std::string latex_table_head(std::string_view alignment, const std::vector<std::string>& headings);

/// Everything below the last row, with a line in small type for each note.
std::string latex_table_foot(std::size_t columns, const std::vector<std::string>& notes = {});

}  // namespace qlsbench
