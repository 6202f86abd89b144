#include "report/statistics/paper_ranges.hpp"

#include <fmt/format.h>

#include <array>

#include "estimate/comparison.hpp"
#include "report/statistics/summary_csv.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

struct StatedRange {
  std::string_view family;
  std::string_view solver;
  std::optional<double> least;
  double greatest;
};

// From the paper's section "Results". Its QSVT stands beside both our readings of Lemma 6.
constexpr std::array<StatedRange, 13> stated_ranges = {{
    {"random", "hhl", 1e12, 1e18},
    {"random", "fourier", 1e4, 1e10},
    {"random", "chebyshev", 1e4, 1e10},
    {"random", "qsvt", 1e4, 1e8},
    {"random", "qsvt-printed", 1e4, 1e8},
    {"simplex", "fourier", 1e4, 1e10},
    {"simplex", "chebyshev", {}, 1e8},
    {"simplex", "qsvt", {}, 1e8},
    {"simplex", "qsvt-printed", {}, 1e8},
    {"poisson", "fourier", 1e10, 1e15},
    {"poisson", "chebyshev", 1e6, 1e14},
    {"poisson", "qsvt", 1e6, 1e14},
    {"poisson", "qsvt-printed", 1e6, 1e14},
}};

std::string against(std::string_view end, double ours, double stated) {
  const double factor = std::max(ours / stated, stated / ours);
  return fmt::format("our {} is {} times {}", end, rounded(factor),
                     ours < stated ? "lower" : "higher");
}

std::string difference(const RangeComparison& range) {
  const Tally& ours = range.ours->tally;
  std::string top = against("greatest", ours.greatest, range.stated_greatest);
  if (!range.stated_least) return top;
  return against("least", ours.least, *range.stated_least) + "; " + top;
}

}  // namespace

std::vector<RangeComparison> beside_paper(const DatasetSummary& summary) {
  if (summary.in_toffolis) return {};
  if (summary.encoding && summary.encoding->kind != Encoding::Kind::paper) return {};
  std::vector<RangeComparison> comparisons;
  for (const Estimate& estimate : summary.estimates) {
    if (estimate.epsilon != paper_epsilon) continue;
    for (const SolverCounts& counts : estimate.counts) {
      for (const StatedRange& stated : stated_ranges) {
        if (stated.family != summary.dataset.family || stated.solver != counts.solver->name)
          continue;
        const auto inside = [&](double queries) {
          return queries >= stated.least.value_or(0) && queries <= stated.greatest;
        };
        comparisons.push_back(
            {&counts, stated.least, stated.greatest,
             std::count_if(counts.queries.begin(), counts.queries.end(), inside)});
      }
    }
  }
  return comparisons;
}

TextTable range_table(const std::vector<RangeComparison>& comparisons) {
  TextTable table = {{"queries", "ours", "Lefterovici et al.", "ours inside it", "difference"}};
  for (const RangeComparison& range : comparisons) {
    const Tally& ours = range.ours->tally;
    const std::string from =
        range.stated_least ? tick_label(*range.stated_least) + " to " : "below ";
    table.push_back({marked_name(*range.ours->solver),
                     rounded(ours.least) + " to " + rounded(ours.greatest),
                     from + tick_label(range.stated_greatest),
                     percentage(range.systems_inside, ours.count), difference(range)});
  }
  return table;
}

std::vector<std::string> if_ranked_anyway(const std::vector<RangeComparison>& comparisons) {
  std::vector<const SolverCounts*> rivals;
  std::vector<const SolverCounts*> unranked;
  for (const RangeComparison& range : comparisons) {
    (range.ours->solver->kind == CountKind::not_comparable ? unranked : rivals)
        .push_back(range.ours);
  }
  if (rivals.empty()) return {};
  std::vector<std::string> sentences;
  for (const SolverCounts* counts : unranked) {
    std::int64_t wins = 0;
    for (std::size_t i = 0; i < counts->queries.size(); ++i) {
      const auto costs_more = [&](auto* rival) { return rival->queries[i] > counts->queries[i]; };
      if (std::all_of(rivals.begin(), rivals.end(), costs_more)) ++wins;
    }
    sentences.push_back(fmt::format("{} is not comparable, but is the lowest of these on {}.",
                                    marked_name(*counts->solver),
                                    how_often(wins, counts->tally.count)));
  }
  return sentences;
}

std::string what_may_differ(const DatasetSummary& summary) {
  if (summary.dataset.family == "random") {
    return "Lefterovici et al. do not give their grid of sizes, sparsities and condition numbers, "
           "on which both ends of each range depend.";
  }
  if (summary.dataset.family == "simplex") {
    return "Lefterovici et al. name neither their models nor their threshold for a "
           "well-conditioned basis.";
  }
  return "The Poisson counts of Lefterovici et al. lie well above what their lemmas give on the "
         "systems that they describe. We do not know why.";
}

std::string beside_paper_csv(const std::vector<DatasetSummary>& summaries) {
  std::vector<RangeComparison> ranges;
  std::vector<SummaryRow> rows;
  for (const DatasetSummary& summary : summaries) {
    for (const RangeComparison& range : beside_paper(summary)) {
      rows.push_back({&summary, nullptr, range.ours->solver, &range.ours->tally, ranges.size()});
      ranges.push_back(range);
    }
  }
  const auto of = [&](auto member) {
    return [&, member](const SummaryRow& row) { return ranges[row.index].*member; };
  };
  return csv_of(rows, summaries.data(),
                "solver,kind,count,least,greatest,paper_least,paper_greatest,count_inside",
                {{"paper_least", of(&RangeComparison::stated_least)},
                 {"paper_greatest", of(&RangeComparison::stated_greatest)},
                 {"count_inside", of(&RangeComparison::systems_inside)}});
}

}  // namespace qlsbench
