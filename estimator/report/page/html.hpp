#pragma once

#include <string>
#include <string_view>

#include "report/figures/figures.hpp"
#include "text/wording.hpp"

namespace qlsbench {

/// Any text, made safe for an element or a quoted attribute. Line ends are kept.
std::string html_text(std::string_view text);

/// Prose, with the powers of ten in our own parts typeset.
std::string html_prose(std::string_view text);

/// `style` is a class of the style sheet: "counts" sets numbers flush right.
std::string html_table(const TextTable& table, std::string_view style);

/// Prose, in a class of the style sheet: "verdict", "note" or none.
std::string paragraph(std::string_view style, std::string_view text);
std::string link(std::string_view target, std::string_view text);
/// With its title, its caption, and links to its files.
std::string figure_html(const Figure& figure);

/// A whole page that loads nothing and runs nothing.
std::string html_page(std::string_view title, std::string_view body);

}  // namespace qlsbench
