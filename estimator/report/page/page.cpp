#include "report/page/page.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "estimate/comparison.hpp"
#include "qlsbench/version.hpp"
#include "report/page/html.hpp"
#include "report/statistics/paper_ranges.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::string definition(std::string_view term, std::string_view html) {
  return fmt::format("<dt>{}</dt><dd>{}</dd>\n", term, html);
}

std::string estimate_html(const Estimate& estimate) {
  std::string html;
  for (const Ranking& ranking : estimate.rankings) html += paragraph("verdict", verdict(ranking));
  for (const std::string& line : context(estimate)) html += paragraph("", line);
  html += html_table(count_table(estimate), "counts");
  const std::vector<std::string> marks = mark_legend(solvers_of(estimate));
  return marks.empty() ? html
                       : html + paragraph("note", fmt::format("{}.", fmt::join(marks, ". ")));
}

std::string answer_html(const DatasetSummary& summary) {
  std::string size = count_of(summary.systems(), "system");
  if (summary.systems() > 0) size += " at ε = " + exact(summary.estimates.front().epsilon);
  std::string html =
      fmt::format("<h3>{} <small>{}</small></h3>\n", html_text(summary.title()), html_prose(size));
  if (summary.systems() == 0) html += paragraph("verdict", "No system here can be costed.");
  if (!summary.why_not_costed.empty()) html += "<p>" + html_text(summary.why_not_costed) + "</p>\n";
  for (const Estimate& estimate : summary.estimates) {
    if (&estimate == summary.estimates.data()) {
      html += estimate_html(estimate);
    } else {
      html += fmt::format("<details><summary>At ε = {}</summary>\n{}</details>\n",
                          html_prose(exact(estimate.epsilon)), estimate_html(estimate));
    }
  }
  for (const std::string& caveat : caveats(summary)) html += paragraph("note", caveat);
  return html;
}

std::string answers(const CountRequest& request, const PageContents& contents) {
  std::string html;
  for (const DatasetSummary& summary : contents.summaries) html += answer_html(summary);
  html += "<h3>How to read this</h3>\n";
  html += paragraph("note",
                    "A factor is the next cheapest count over the winner's, on the systems that it "
                    "wins. \"Best of\" is the share of systems on which a solver is cheapest.");
  for (const auto& note : comparison_notes(request.solvers, request.encodings))
    html += paragraph("note", note);
  if (!contents.why_not_drawn.empty()) html += paragraph("verdict", contents.why_not_drawn);
  for (const Figure& figure : contents.overview) html += figure_html(figure);
  return html;
}

std::string paper_comparison(const std::vector<DatasetSummary>& summaries) {
  std::string html = paragraph(
      "",
      "The paper states its ranges as powers of ten, at ε = 1e-8, beside maps of mean counts. Ours "
      "run from the cheapest system to the most expensive, and nothing was tuned to make them "
      "agree. The "
      "paper names QSVT the winner, but the formula that it displays for QSVT omits the amplitude "
      "amplification that its proof applies and that the other solvers pay for. Our rankings "
      "amplify all alike.");
  for (const DatasetSummary& summary : summaries) {
    const auto comparisons = beside_paper(summary);
    if (comparisons.empty()) continue;
    html += fmt::format("<h3>{}</h3>\n", html_text(summary.title())) +
            html_table(range_table(comparisons), "ranges");
    for (const std::string& line : if_ranked_anyway(comparisons)) html += paragraph("note", line);
    html += paragraph("note", what_may_differ(summary));
  }
  return html;
}

std::string solver_descriptions(const SolverList& solvers) {
  std::string html;
  for (const Solver* solver : solvers) {
    html += fmt::format("<h3>{} <small>{}</small></h3>\n<dl>\n{}{}{}{}</dl>\n",
                        html_text(marked_name(*solver)), words_for(*solver).name,
                        definition("Source", html_text(solver->source)),
                        definition("Counts", html_prose(solver->counts)),
                        definition("Leaves out", html_prose(solver->omits)),
                        definition("Valid", html_prose(solver->validity)));
  }
  return html;
}

std::string provenance(const CountRequest& request, const PageContents& contents) {
  std::vector<std::string> epsilons;
  epsilons.reserve(request.epsilons.size());
  for (const double epsilon : request.epsilons) epsilons.push_back(html_prose(exact(epsilon)));
  std::vector<std::string> tables;
  tables.reserve(contents.tables.size());
  for (const std::string& file : contents.tables) tables.push_back(link(file, file));
  std::string html = fmt::format(
      "<dl>\n{}{}{}</dl>\n", definition("Report by", fmt::format("qlsbench {}", version())),
      definition("ε", fmt::format("{}", fmt::join(epsilons, ", "))),
      definition("Exact numbers", fmt::format("{}", fmt::join(tables, ", "))));
  for (const DatasetSummary& summary : contents.summaries) {
    const Dataset& dataset = summary.dataset;
    html +=
        fmt::format("<h3>{}</h3>\n<dl>\n{}{}{}{}{}</dl>\n", html_text(summary.title()),
                    definition("Family", html_text(dataset.family)),
                    definition("Written by", "qlsbench " + html_text(dataset.version)),
                    definition("Costed", count_of(summary.systems(), "row")),
                    definition("Left out", rows_left_out(summary)),
                    definition("Settings", "<pre>" + html_text(trim(dataset.settings)) + "</pre>"));
  }
  return html;
}

}  // namespace

std::string report_page(const CountRequest& request, const PageContents& contents) {
  std::string navigation;
  std::string sections;
  const auto add = [&](const std::string& anchor, std::string_view title, const std::string& html) {
    navigation += link('#' + anchor, title) + '\n';
    sections += fmt::format("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", anchor,
                            html_text(title), html);
  };
  add("answer", "The answer", answers(request, contents));
  for (std::size_t i = 0; i < contents.summaries.size(); ++i) {
    std::string html;
    for (const Figure& figure : contents.figures[i]) html += figure_html(figure);
    const DatasetSummary& summary = contents.summaries[i];
    if (!html.empty()) add("dataset-" + summary.folder, summary.title(), html);
  }
  if (contents.beside_paper) add("paper", "Beside the paper", paper_comparison(contents.summaries));
  add("solvers", "What is counted", solver_descriptions(request.solvers));
  add("provenance", "Provenance", provenance(request, contents));

  constexpr std::string_view title = "Which quantum linear solver needs the fewest queries?";
  const std::string method = paragraph(
      "note",
      "Oracle queries by the method of Lefterovici, Perk, Ramacciotti, Rotundo, Skelton and "
      "Steinbach, “Beyond asymptotic scaling: Comparing functional quantum linear solvers” (the "
      "paper).");
  return html_page(title, fmt::format("<h1>{}</h1>\n{}<nav>\n{}</nav>\n{}", title, method,
                                      navigation, sections));
}

}  // namespace qlsbench
