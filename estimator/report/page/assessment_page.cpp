#include <fmt/format.h>

#include "assess/assessment.hpp"
#include "qlsbench/version.hpp"
#include "report/figures/figures.hpp"
#include "report/page/html.hpp"
#include "report/report.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace {

constexpr std::string_view parameter_meanings = R"(<dl class="note">
<dt>sparsity d</dt><dd>The most nonzeros in a row or a column of A.</dd>
<dt>condition κ</dt><dd>The largest singular value of A over the smallest.</dd>
<dt>max_norm</dt><dd>The largest entry, relative to the norm of A: max|A<sub>ij</sub>| / ‖A‖₂. It is at
most 1, and the smaller it is, the more the encoding sparse saves.</dd>
<dt>x_norm</dt><dd>The length of the solution when A and b have norm 1: ‖A‖₂ ‖x‖ / ‖b‖. It lies
between 1 and κ, and the larger it is, the more often a run succeeds.</dd>
<dt>sum_norm</dt><dd>The geometric mean of the largest absolute row sum and column sum, relative to
the norm of A: √(‖A‖₁ ‖A‖<sub>∞</sub>) / ‖A‖₂. It is at least 1, and is the α of the encoding
weighted.</dd>
<dt>norm</dt><dd>‖A‖₂, the largest singular value.</dd>
</dl>
)";

TextTable transposed(const TextTable& table) {
  TextTable result(table[0].size());
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) result[i].push_back(row[i]);
  }
  return result;
}

/// On a phone, the columns fit only if a number may wrap before its power of ten.
std::string dense_table(const TextTable& table) {
  std::string html = html_table(table, "counts dense");
  for (auto at = html.rfind("×10"); at != std::string::npos; at = html.rfind("×10", at))
    html.insert(at, "<wbr>");
  return html;
}

std::string pattern_html(const PatternGrid& pattern) {
  std::string path;
  for (int row = 0; row < pattern.rows; ++row) {
    for (int column = 0; column < pattern.columns; ++column) {
      if (pattern.filled[row * pattern.columns + column])
        path += fmt::format("M{} {}h1v1h-1z", column, row);
    }
  }
  const std::string caption =
      pattern.side == 1 ? "Each square is one entry of A, and is filled if that entry is nonzero."
                        : fmt::format(
                              "Each square covers {0} × {0} entries of A, and is filled if any of "
                              "them is nonzero.",
                              format_count(pattern.side));
  return fmt::format(
      "<h3>The pattern of A</h3>\n<figure><svg class=\"pattern\" viewBox=\"0 0 {} {}\" "
      "role=\"img\" "
      "aria-label=\"The pattern of A\" shape-rendering=\"crispEdges\"><path d=\"{}\"/></svg>\n"
      "<figcaption>{}</figcaption></figure>\n",
      pattern.columns, pattern.rows, path, caption);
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
  if (const Variant* answer = assessment.answer()) {
    html += paragraph(
        "note",
        encoding_note(answer->find()->encoding) +
            ". By default qlsbench report and estimate use the encoding paper (α = d) instead.");
  }
  for (const Diagnostic& note : assessment.notes) {
    html += fmt::format("<p class=\"note\">Note: {}.</p>\n", html_text(note.message()));
  }
  for (const Passage& passage : words.passages) {
    html += fmt::format("<h2>{}</h2>\n", passage.title);
    for (const std::string& text : passage.paragraphs) html += paragraph("", text);
    if (!passage.table.empty()) html += dense_table(passage.table);
    if (&passage == words.passages.data()) html += parameter_meanings;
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
