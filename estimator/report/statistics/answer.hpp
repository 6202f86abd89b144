#pragma once

#include <string>
#include <vector>

#include "report/statistics/summary.hpp"
#include "text/wording.hpp"

// The findings in words, for the page, the figures and the terminal. All but `brief` give prose.
namespace qlsbench {

/// "all 87 systems", "46 of 87 systems (53%)".
std::string how_often(std::int64_t wins, std::int64_t systems);

/// The encoding of each of these summaries, once each.
std::vector<std::string> encoding_notes(const std::vector<const DatasetSummary*>& summaries);

/// What stands under a figure or a table: the encodings, and what the solvers' marks mean.
std::vector<std::string> footnotes(const std::vector<const DatasetSummary*>& summaries,
                                   const SolverList& solvers);

/// What a total of Toffoli gates includes.
inline constexpr std::string_view toffoli_note =
    "A total counts the Toffoli gates of every call of the block encoding and of every preparation "
    "of b. The gates between two calls are estimated, not compiled.";

/// "cheapest of 4 in Lefterovici et al.", "cheapest of 8 comparable solvers".
std::string contest_title(const Ranking& ranking);

/// Who is cheapest, how often and by what factor, in a sentence.
std::string verdict(const Ranking& ranking);

/// How often any solver beats reading A, and what the winners pay in preparations of b.
std::vector<std::string> context(const Estimate& estimate);

/// Each solver's least, median and greatest count and its share of wins, group by group.
TextTable count_table(const Estimate& estimate, const std::string& unit);

/// A row for each summary: who wins each ranking most often at the first ε, and its median count.
/// There must be a summary.
TextTable overview_table(const std::vector<const DatasetSummary*>& summaries);

/// "3 rows (2 singular, 1 zero_rhs)", or "none".
std::string rows_left_out(const DatasetSummary& summary);

/// What qualifies the counts: rows left out, b taken as ones, ε κ not small.
std::vector<std::string> caveats(const DatasetSummary& summary);

/// The whole answer, for a terminal.
std::string brief(const std::vector<DatasetSummary>& summaries, const CountRequest& request);

}  // namespace qlsbench
