#include <fmt/format.h>

#include "assess/assessment.hpp"
#include "qlsbench/version.hpp"
#include "report/figures/figures.hpp"
#include "report/page/html.hpp"
#include "report/report.hpp"

namespace qlsbench {
namespace {

TextTable transposed(const TextTable& table) {
  TextTable result(table[0].size());
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) result[i].push_back(row[i]);
  }
  return result;
}

std::string pattern_html(const PatternGrid& pattern) {
  std::string path;
  for (int row = 0; row < pattern.rows; ++row) {
    for (int column = 0; column < pattern.columns; ++column) {
      if (pattern.filled[row * pattern.columns + column])
        path += fmt::format("M{} {}h1v1h-1z", column, row);
    }
  }
  return fmt::format(
      "<h3>The pattern of A</h3>\n<figure><svg class=\"pattern\" viewBox=\"0 0 {} {}\" "
      "role=\"img\" "
      "aria-label=\"The pattern of A\" shape-rendering=\"crispEdges\"><path d=\"{}\"/></svg>\n"
      "<figcaption>A square is filled if it holds a nonzero.</figcaption></figure>\n",
      pattern.columns, pattern.rows, path);
}

std::string assessment_page(const Assessment& assessment, std::span<const Figure> figures,
                            const std::string& why_not_drawn) {
  const std::string title = "The cost of solving " + assessment.given.row.id;
  AssessmentWords words = in_words(assessment);
  TextTable& parameters = words.passages.front().table;
  parameters = transposed(parameters);  // a page is short of width, as a terminal is of lines
  std::string html = fmt::format("<h1>{}</h1>\n<p class=\"note\">b: {}. By qlsbench {}.</p>\n",
                                 html_text(title), html_text(assessment.given.row.rhs), version());
  for (const std::string& line : words.answer) html += paragraph("verdict", line);
  for (const Diagnostic& note : assessment.notes) {
    html += fmt::format("<p class=\"note\">Note: {}.</p>\n", html_text(note.message()));
  }
  for (const Passage& passage : words.passages) {
    html += fmt::format("<h2>{}</h2>\n", passage.title);
    for (const std::string& text : passage.paragraphs) html += paragraph("", text);
    if (!passage.table.empty()) html += html_table(passage.table, "counts dense");
    if (!passage.footnote.empty()) html += paragraph("note", passage.footnote);
  }
  html += "<h2>Figures</h2>\n";
  if (!why_not_drawn.empty()) html += paragraph("verdict", why_not_drawn);
  for (const Figure& figure : figures) html += figure_html(figure);
  return html_page(title, html + pattern_html(assessment.pattern));
}

}  // namespace

ReportFiles assessment_files(const Assessment& assessment, const Warn& warn) {
  ReportFiles files;
  std::vector<Figure> figures;
  std::string why_not_drawn;
  if (assessment.answer()) {
    why_not_drawn =
        draw_all({&figures.emplace_back(accuracy_curves(assessment))}, files, [](double) {});
  }
  files["index.html"] = assessment_page(assessment, figures, why_not_drawn);
  if (!why_not_drawn.empty()) warn(why_not_drawn);
  return files;
}

}  // namespace qlsbench
