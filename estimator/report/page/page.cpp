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

/// Short notes as one paragraph; nothing if there are none.
std::string notes_html(std::string_view style, const std::vector<std::string>& notes) {
  return notes.empty() ? "" : paragraph(style, fmt::format("{}.", fmt::join(notes, ". ")));
}

std::string estimate_html(const DatasetSummary& summary, const Estimate& estimate) {
  std::string html;
  for (const Ranking& ranking : estimate.rankings) html += paragraph("verdict", verdict(ranking));
  for (const std::string& line : context(estimate)) html += paragraph("", line);
  return html + html_table(count_table(estimate, summary.unit()), "counts") +
         notes_html("note", mark_legend(solvers_of(estimate)));
}

std::string dataset_html(const DatasetSummary& summary, const std::vector<Figure>& figures) {
  std::string html;
  if (summary.systems() == 0) html += paragraph("verdict", "No system here can be costed.");
  if (!summary.why_not_costed.empty()) html += "<p>" + html_text(summary.why_not_costed) + "</p>\n";
  for (const Estimate& estimate : summary.estimates) {
    if (&estimate == summary.estimates.data()) {
      html += notes_html(
                  "", {count_of(summary.systems(), "system") + " at ε = " + exact(estimate.epsilon),
                       encoding_notes({&summary})[0]}) +
              estimate_html(summary, estimate);
    } else {
      html += fmt::format("<details><summary>At ε = {}</summary>\n{}</details>\n",
                          html_prose(exact(estimate.epsilon)), estimate_html(summary, estimate));
    }
  }
  for (const std::string& caveat : caveats(summary)) html += paragraph("note", caveat);
  for (const Figure& figure : figures) html += figure_html(figure);
  return html;
}

/// Under the overview: how to read it, and which datasets have more to be said of them.
std::vector<std::string> overview_notes(const std::vector<DatasetSummary>& summaries,
                                        const DatasetSummary& first) {
  const Estimate& estimate = first.estimates.front();
  SolverList comparable = solvers_of(estimate);
  std::erase_if(comparable, [](const Solver* solver) { return !solver->is_comparable(); });
  std::vector<std::string> notes = mark_legend(comparable);
  if (!estimate.rankings.empty()) {
    notes.emplace_back("In brackets is the share of the systems on which that solver is cheapest");
    if (!first.in_toffolis) {
      notes.emplace_back(
          "The last column is the share on which some solver makes fewer queries than reading all "
          "of A takes");
    }
  }
  std::vector<std::string> qualified;
  for (const DatasetSummary& summary : summaries) {
    if (summary.systems() == 0 || !caveats(summary).empty())
      qualified.push_back(verbatim(summary.title()));
  }
  if (!qualified.empty())
    notes.push_back(fmt::format("See also the notes under {}", fmt::join(qualified, ", ")));
  return notes;
}

std::string overview_html(const PageContents& contents) {
  const std::vector<const DatasetSummary*> shown = with_systems(contents.summaries);
  if (shown.empty()) return paragraph("verdict", "No dataset has a system that can be costed.");
  std::vector<std::string> setting = encoding_notes(shown);
  setting.insert(setting.begin(), "At ε = " + exact(shown[0]->estimates.front().epsilon));
  std::string html = notes_html("", setting) +
                     html_table(overview_table(shown), "counts overview") +
                     notes_html("note", overview_notes(contents.summaries, *shown[0]));
  if (!contents.why_not_drawn.empty()) html += paragraph("verdict", contents.why_not_drawn);
  for (const Figure& figure : contents.overview) html += figure_html(figure);
  return html;
}

std::string paper_comparison(const std::vector<DatasetSummary>& summaries) {
  std::string html = paragraph(
      "",
      "The preprint of Lefterovici et al. (arXiv:2503.21420v1) states its ranges as powers of ten, "
      "at ε = 1e-8, beside maps of mean counts. Ours run from the cheapest system to the most "
      "expensive, and nothing was tuned to make them agree. The preprint names QSVT the winner, "
      "but the formula that it displays for QSVT omits the amplitude amplification that its proof "
      "applies and that the other solvers pay for. Our rankings amplify all alike.");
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

std::string what_is_counted(const SolverList& solvers, bool in_toffolis) {
  std::string html = paragraph(
      "", in_toffolis ? toffoli_note
                      : "A query is one use of an oracle for A. The solvers call a block encoding "
                        "of A/α, and a smaller α needs fewer queries. By default qlsbench report "
                        "uses the encoding paper, and qlsbench assess the encoding sparse.");
  html += paragraph("",
                    "A factor is the next cheapest count over the winner's, on the systems that it "
                    "wins. \"Best of\" is the share of systems on which a solver is cheapest.");
  for (const Solver* solver : solvers) {
    html += fmt::format("<h3>{} <small>{}</small></h3>\n<dl>\n{}", html_prose(prose_name(*solver)),
                        words_for(*solver).name, definition("Source", html_text(solver->source)));
    if (!in_toffolis) {  // these two describe a count of queries
      html += definition("Counts", html_prose(solver->counts)) +
              definition("Leaves out", html_prose(solver->omits));
    }
    html += definition("Valid", html_prose(solver->validity)) + "</dl>\n";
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
  std::string html = fmt::format("<dl>\n{}{}{}</dl>\n",
                                 definition("Report by", fmt::format("qlsbench {}", version())),
                                 definition("ε", fmt::format("{}", fmt::join(epsilons, ", "))),
                                 definition("Tables", fmt::format("{}", fmt::join(tables, ", "))));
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
  const DatasetSummary& first = contents.summaries.front();
  add("answer", "The answer", overview_html(contents));
  for (std::size_t i = 0; i < contents.summaries.size(); ++i) {
    const DatasetSummary& summary = contents.summaries[i];
    add("dataset-" + summary.folder, summary.title(), dataset_html(summary, contents.figures[i]));
  }
  if (contents.beside_paper)
    add("paper", "Beside Lefterovici et al.", paper_comparison(contents.summaries));
  add("solvers", "What is counted", what_is_counted(request.solvers, first.in_toffolis));
  add("provenance", "Provenance", provenance(request, contents));

  const std::string title = "Which quantum linear solver needs the fewest " + first.unit() + '?';
  const std::string method = paragraph(
      "note",
      fmt::format("{} by the method of Lefterovici, Perk, Ramacciotti, Rotundo, Skelton and "
                  "Steinbach, “Beyond asymptotic scaling: Comparing functional quantum linear "
                  "solvers” (arXiv:2503.21420v1).",
                  first.in_toffolis ? "Toffoli gates of compiled circuits, whose calls are counted"
                                    : "Oracle queries"));
  return html_page(title, fmt::format("<h1>{}</h1>\n{}<nav>\n{}</nav>\n{}", title, method,
                                      navigation, sections));
}

}  // namespace qlsbench
