#include "report/statistics/summary_latex.hpp"

#include <fmt/format.h>

#include "report/statistics/answer.hpp"
#include "text/latex.hpp"
#include "text/numbers.hpp"

namespace qlsbench {
namespace {

bool has_lowest_median(const SolverCounts& counts, const Estimate& estimate) {
  const auto is_lower = [&](const SolverCounts& other) {
    return other.solver->is_comparable() && other.median < counts.median;
  };
  return counts.solver->is_comparable() && std::ranges::none_of(estimate.counts, is_lower);
}

}  // namespace

std::string summary_latex(std::span<const DatasetSummary> summaries) {
  const std::vector<const DatasetSummary*> shown = with_systems(summaries);
  const Estimate& first = shown.front()->estimates.front();
  const SolverList solvers = solvers_of(first);
  std::vector<std::string> headings = {""};
  std::vector<std::string> sizes = {"systems"};
  for (const DatasetSummary* summary : shown) {
    headings.push_back(latex_text(summary->title()));
    sizes.push_back(format_count(summary->systems()));
  }
  std::string latex =
      latex_table_head('l' + std::string(shown.size(), 'r'), headings) + latex_row(sizes);
  for (std::size_t i = 0; i < solvers.size(); ++i) {
    if (i == 0 || group_of(*solvers[i]) != group_of(*solvers[i - 1])) latex += "\\midrule\n";
    std::vector<std::string> row = {latex_text(marked_name(*solvers[i]))};
    for (const DatasetSummary* summary : shown) {
      const Estimate& estimate = summary->estimates.front();
      const bool is_bold = has_lowest_median(estimate.counts[i], estimate);
      row.push_back((is_bold ? "\\boldmath" : "") + latex_number(estimate.counts[i].median));
    }
    latex += latex_row(row);
  }
  std::vector<std::string> notes = {fmt::format("Median {} at {} = {}", shown.front()->unit(),
                                                latex_text("ε"), latex_number(first.epsilon)),
                                    "Bold: the lowest of the comparable solvers"};
  for (const std::string& note : footnotes(shown, solvers))
    notes.push_back(latex_text(plain_text(note)));
  return latex + latex_table_foot(headings.size(), notes);
}

}  // namespace qlsbench
