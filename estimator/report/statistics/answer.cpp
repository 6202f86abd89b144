#include "report/statistics/answer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "estimate/comparison.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::string share_of_wins(const Ranking& ranking, const Solver* solver) {
  for (const Standing& standing : ranking.standings) {
    if (standing.solver == solver && standing.wins > 0) {
      return percentage(standing.wins, std::ssize(ranking.winner_of_system));
    }
    if (standing.solver == solver) return "-";
  }
  return "";
}

/// "the four solvers of Lefterovici et al.", "the eight comparable solvers".
std::string entrants(const Ranking& ranking) {
  constexpr std::array words = {"one",   "two",   "three", "four", "five",   "six",
                                "seven", "eight", "nine",  "ten",  "eleven", "twelve"};
  const std::size_t size = ranking.standings.size();
  const std::string number = size <= words.size() ? words[size - 1] : std::to_string(size);
  if (ranking.among == "all") return "the " + number + " comparable solvers";
  return (size == default_solvers().size() ? "the " : "") + number +
         " solvers of Lefterovici et al.";
}

std::string encoding_of(const DatasetSummary& summary) {
  if (summary.in_toffolis) return "Encoding: compiled circuits";
  return encoding_note(summary.encoding ? *summary.encoding : Encoding());
}

TextTable plain_table(TextTable table) {
  for (auto& row : table) std::ranges::transform(row, row.begin(), plain_text);
  return table;
}

std::vector<std::string> overview_row(const DatasetSummary& summary) {
  std::vector<std::string> row = {verbatim(summary.title()), format_count(summary.systems())};
  const Estimate& estimate = summary.estimates.front();
  for (const Ranking& ranking : estimate.rankings) {
    const Solver* leader = std::ranges::max_element(ranking.standings, {}, &Standing::wins)->solver;
    row.push_back(fmt::format("{} ({})", prose_name(*leader), share_of_wins(ranking, leader)));
    row.push_back(
        rounded(std::ranges::find(estimate.counts, leader, &SolverCounts::solver)->median));
  }
  if (!summary.in_toffolis && !estimate.rankings.empty()) {
    const auto under = estimate.cheapest_under_reading;
    row.push_back(under ? percentage(*under, summary.systems()) : "-");
  }
  return row;
}

std::string verdicts(const Estimate& estimate, std::size_t indent) {
  std::string text;
  for (const Ranking& ranking : estimate.rankings) {
    text += wrapped(plain_text(verdict(ranking)), indent, indent);
  }
  for (const std::string& line : context(estimate))
    text += wrapped(plain_text(line), indent, indent);
  return text;
}

std::string describe(const DatasetSummary& summary) {
  std::string text = printable(summary.title()) + ": ";
  if (summary.systems() == 0) text += "no system that can be costed\n";
  for (const Estimate& estimate : summary.estimates) {
    const std::string epsilon = exact(estimate.epsilon);
    if (&estimate == summary.estimates.data()) {
      text += fmt::format("{} at ε = {}\n  {}.\n{}\n{}", count_of(summary.systems(), "system"),
                          epsilon, plain_text(encoding_of(summary)), verdicts(estimate, 2),
                          aligned(plain_table(count_table(estimate, summary.unit())), 2));
    } else if (!estimate.rankings.empty()) {
      text += fmt::format("\n  At ε = {}:\n{}", epsilon, verdicts(estimate, 4));
    }
  }
  const std::vector<std::string> notes = caveats(summary);
  if (!notes.empty()) text += '\n';
  for (const std::string& note : notes) text += wrapped(note, 2, 2);
  return text;
}

}  // namespace

std::string how_often(std::int64_t wins, std::int64_t systems) {
  if (wins == systems)
    return systems == 1 ? "the one system" : "all " + count_of(systems, "system");
  return fmt::format("{} of {} ({})", format_count(wins), count_of(systems, "system"),
                     percentage(wins, systems));
}

std::vector<std::string> encoding_notes(const std::vector<const DatasetSummary*>& summaries) {
  std::vector<std::string> notes;
  for (const DatasetSummary* summary : summaries) {
    std::string note = encoding_of(*summary);
    if (std::ranges::count(notes, note) == 0) notes.push_back(std::move(note));
  }
  return notes;
}

std::vector<std::string> footnotes(const std::vector<const DatasetSummary*>& summaries,
                                   const SolverList& solvers) {
  std::vector<std::string> notes = encoding_notes(summaries);
  std::ranges::move(mark_legend(solvers), std::back_inserter(notes));
  return notes;
}

std::string contest_title(const Ranking& ranking) {
  const std::int64_t size = std::ssize(ranking.standings);
  return "cheapest of " + (ranking.among == "paper" ? format_count(size) + " in Lefterovici et al."
                                                    : count_of(size, "comparable solver"));
}

std::string verdict(const Ranking& ranking) {
  std::vector<Standing> order = ranking.standings;
  std::stable_sort(order.begin(), order.end(),
                   [](const Standing& a, const Standing& b) { return a.wins > b.wins; });
  const std::string leader = prose_name(*order[0].solver);
  if (order.size() == 1) {
    return fmt::format("{} has no rival among the solvers {}that were asked for.", leader,
                       ranking.among == "paper" ? "of Lefterovici et al. " : "");
  }
  std::string text =
      fmt::format("Among {}, {} is cheapest on {}, by a median factor of {}", entrants(ranking),
                  leader, how_often(order[0].wins, std::ssize(ranking.winner_of_system)),
                  rounded(*order[0].median_factor));
  for (std::size_t i = 1; i < order.size() && order[i].wins > 0; ++i) {
    text += fmt::format("; {} on {}, by {}", prose_name(*order[i].solver),
                        format_count(order[i].wins), rounded(*order[i].median_factor));
  }
  return text + '.';
}

std::vector<std::string> context(const Estimate& estimate) {
  if (estimate.rankings.empty()) return {};
  const Ranking& ranking = estimate.rankings.back();
  std::vector<std::string> lines;
  if (const auto under = estimate.cheapest_under_reading) {
    lines.push_back(fmt::format(
        "The cheapest makes fewer queries than reading all of A on {}.",
        under == 0 ? "no system" : how_often(*under, std::ssize(ranking.winner_of_system))));
  }
  for (const Standing& standing : ranking.standings) {
    if (!standing.median_preparations) continue;
    lines.push_back(fmt::format("Where it wins, {} also prepares b a median of {} times.",
                                prose_name(*standing.solver),
                                rounded(*standing.median_preparations)));
  }
  return lines;
}

TextTable count_table(const Estimate& estimate, const std::string& unit) {
  TextTable table = {{unit, "least", "median", "greatest"}};
  for (const Ranking& ranking : estimate.rankings) {
    table[0].push_back(fmt::format("best of {}", ranking.standings.size()));
  }
  SolverGroup group = group_of(*estimate.counts.front().solver);
  for (const SolverCounts& counts : estimate.counts) {
    if (group != group_of(*counts.solver)) {
      group = group_of(*counts.solver);
      table.push_back({fmt::format("{} solvers:", group_name(group))});
    }
    table.push_back({prose_name(*counts.solver), rounded(counts.tally.least),
                     rounded(counts.median), rounded(counts.tally.greatest)});
    for (const Ranking& ranking : estimate.rankings) {
      table.back().push_back(share_of_wins(ranking, counts.solver));
    }
  }
  return table;
}

TextTable overview_table(const std::vector<const DatasetSummary*>& summaries) {
  const DatasetSummary& first = *summaries.front();
  const std::vector<Ranking>& rankings = first.estimates.front().rankings;
  TextTable table = {{"dataset", "systems"}};
  for (const Ranking& ranking : rankings)
    table[0].insert(table[0].end(), {contest_title(ranking), "its median " + first.unit()});
  if (!first.in_toffolis && !rankings.empty()) table[0].emplace_back("beats reading A");
  for (const DatasetSummary* summary : summaries) table.push_back(overview_row(*summary));
  return table;
}

std::string rows_left_out(const DatasetSummary& summary) {
  std::int64_t total = 0;
  std::vector<std::string> reasons;
  for (const auto& [status, rows] : summary.left_out) {
    total += rows;
    reasons.push_back(fmt::format("{} {}", format_count(rows), to_string(status)));
  }
  if (total == 0) return "none";
  return fmt::format("{} ({})", count_of(total, "row"), fmt::join(reasons, ", "));
}

std::vector<std::string> caveats(const DatasetSummary& summary) {
  std::vector<std::string> lines;
  if (!summary.left_out.empty())
    lines.push_back(fmt::format("Left out: {}.", rows_left_out(summary)));
  lines.insert(lines.end(), summary.caveats.begin(), summary.caveats.end());
  if (summary.systems_with_ones > 0) {
    lines.push_back(fmt::format("b is all ones in {}, for want of a right-hand side.",
                                count_of(summary.systems_with_ones, "system")));
  }
  for (const Estimate& estimate : summary.estimates) {
    if (estimate.loose_systems == 0) continue;
    lines.push_back(fmt::format("At ε = {}, {}.", exact(estimate.epsilon),
                                loose_epsilon_warning(estimate.loose_systems)));
  }
  return lines;
}

std::string brief(const std::vector<DatasetSummary>& summaries, const CountRequest& request) {
  std::vector<std::string> parts;
  parts.reserve(summaries.size() + 1);
  for (const DatasetSummary& summary : summaries) parts.push_back(describe(summary));
  std::string notes;
  if (summaries.front().in_toffolis) {
    // What a solver's count of queries leaves out, a total of gates may include.
    for (const std::string& note : mark_legend(request.solvers)) notes += wrapped(note + '.', 0, 2);
    notes += wrapped(toffoli_note, 0, 2);
  } else {
    for (const std::string& note : comparison_notes(request.solvers, request.encodings))
      notes += wrapped(note, 0, 2);
  }
  if (!notes.empty()) parts.push_back(notes);
  return fmt::format("{}", fmt::join(parts, "\n"));
}

}  // namespace qlsbench
