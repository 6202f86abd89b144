#include "report/page.hpp"

#include <fmt/format.h>

#include "qlsbench/version.hpp"
#include "report/comparison.hpp"
#include "report/html.hpp"
#include "report/paper_ranges.hpp"
#include "report/wording.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::string paragraph(std::string_view style, std::string_view text) {
  return fmt::format("<p class=\"{}\">{}</p>\n", style, html_prose(text));
}

std::string definition(std::string_view term, std::string_view html) {
  return fmt::format("<dt>{}</dt><dd>{}</dd>\n", term, html);
}

std::string link(std::string_view target, std::string_view text) {
  return fmt::format("<a href=\"{}\">{}</a>", target, html_text(text));
}

std::string estimate_html(const Estimate& estimate) {
  std::string html;
  for (const Ranking& ranking : estimate.rankings) html += paragraph("verdict", verdict(ranking));
  html += html_table(count_table(estimate), "counts");
  const std::vector<std::string> marks = mark_legend(solvers_of(estimate));
  return marks.empty() ? html
                       : html + paragraph("note", fmt::format("{}.", fmt::join(marks, ". ")));
}

std::string answer_html(const Study& study) {
  std::string size = count_of(study.systems(), "system");
  if (study.systems() > 0) size += " at ε = " + exact(study.estimates.front().epsilon);
  std::string html =
      fmt::format("<h3>{} <small>{}</small></h3>\n", html_text(study.name), html_prose(size));
  if (study.systems() == 0) html += paragraph("verdict", "No system here can be costed.");
  for (const Estimate& estimate : study.estimates) {
    if (&estimate == study.estimates.data()) {
      html += estimate_html(estimate);
    } else {
      html += fmt::format("<details><summary>At ε = {}</summary>\n{}</details>\n",
                          html_prose(exact(estimate.epsilon)), estimate_html(estimate));
    }
  }
  for (const std::string& caveat : caveats(study)) html += paragraph("note", caveat);
  return html;
}

std::string figure_html(const Figure& figure) {
  std::string html = fmt::format("<h3>{}</h3>\n<figure>\n", html_text(figure.title));
  std::vector<std::string> links;
  if (!figure.wide_picture.empty()) {
    html += fmt::format(
        "<picture><source media=\"(max-width: 600px)\" srcset=\"{}\">\n"
        "<img src=\"{}\" alt=\"{}\"></picture>\n",
        figure.narrow_picture, figure.wide_picture, html_text(figure.title));
    links = {link(figure.path + ".svg", "SVG"), link(figure.path + ".pdf", "PDF"),
             link(figure.path + ".png", "PNG")};
  }
  links.push_back(link(figure.path + ".csv", "CSV"));
  links.push_back(link(figure.path + ".gp", "gnuplot"));
  return html + fmt::format("<figcaption>{} {}</figcaption>\n</figure>\n",
                            html_prose(figure.caption), fmt::join(links, " · "));
}

std::string answers(const ReportRequest& request, const PageContents& contents) {
  std::string html;
  for (const Study& study : contents.studies) html += answer_html(study);
  html += "<h3>How to read this</h3>\n";
  html += paragraph("note",
                    "A factor is the next cheapest count over the winner's, on the systems that it "
                    "wins. \"Best of\" is the share of systems on which a solver is cheapest.");
  for (const auto& note : comparison_notes(request.solvers)) html += paragraph("note", note);
  if (!contents.why_not_drawn.empty()) html += paragraph("verdict", contents.why_not_drawn);
  for (const Figure& figure : contents.overview) html += figure_html(figure);
  return html;
}

std::string paper_comparison(const std::vector<Study>& studies) {
  std::string html = paragraph(
      "",
      "The paper states its ranges as powers of ten, at ε = 1e-8, beside maps of mean counts. Ours "
      "run from the cheapest system to the dearest, and nothing was tuned to make them agree. The "
      "paper names QSVT the winner, but the formula that it displays for QSVT omits the amplitude "
      "amplification that its proof applies and that the other solvers pay for. Our rankings "
      "amplify all alike.");
  for (const Study& study : studies) {
    const auto comparisons = beside_paper(study);
    if (comparisons.empty()) continue;
    html += fmt::format("<h3>{}</h3>\n", html_text(study.name)) +
            html_table(range_table(comparisons), "ranges");
    for (const std::string& line : if_ranked_anyway(comparisons)) html += paragraph("note", line);
    html += paragraph("note", what_may_differ(study));
  }
  return html;
}

std::string solver_descriptions(const SolverList& solvers) {
  std::string html;
  for (const Solver* solver : solvers) {
    html += fmt::format("<h3>{} <small>{}</small></h3>\n<dl>\n{}{}{}{}</dl>\n",
                        html_text(marked_name(*solver)), kind_in_words(solver->kind),
                        definition("Source", html_text(solver->source)),
                        definition("Counts", html_prose(solver->counts)),
                        definition("Leaves out", html_prose(solver->omits)),
                        definition("Valid", html_prose(solver->validity)));
  }
  return html;
}

std::string provenance(const ReportRequest& request, const PageContents& contents) {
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
  for (const Study& study : contents.studies) {
    const Dataset& dataset = study.dataset;
    html +=
        fmt::format("<h3>{}</h3>\n<dl>\n{}{}{}{}{}</dl>\n", html_text(study.name),
                    definition("Family", html_text(dataset.family)),
                    definition("Written by", "qlsbench " + html_text(dataset.version)),
                    definition("Costed", count_of(study.systems(), "row")),
                    definition("Left out", rows_left_out(study)),
                    definition("Settings", "<pre>" + html_text(trim(dataset.settings)) + "</pre>"));
  }
  return html;
}

}  // namespace

std::string report_page(const ReportRequest& request, const PageContents& contents) {
  std::string navigation;
  std::string sections;
  const auto add = [&](const std::string& anchor, std::string_view title, const std::string& html) {
    navigation += link('#' + anchor, title) + '\n';
    sections += fmt::format("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", anchor,
                            html_text(title), html);
  };
  add("answer", "The answer", answers(request, contents));
  for (std::size_t i = 0; i < contents.studies.size(); ++i) {
    std::string html;
    for (const Figure& figure : contents.figures[i]) html += figure_html(figure);
    const Study& study = contents.studies[i];
    if (!html.empty()) add("dataset-" + study.folder, study.name, html);
  }
  if (contents.beside_paper) add("paper", "Beside the paper", paper_comparison(contents.studies));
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
