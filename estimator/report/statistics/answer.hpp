#pragma once

#include <string>
#include <vector>

#include "report/statistics/summary.hpp"
#include "text/wording.hpp"

// The findings in words, for both the page and the terminal. Only `brief` holds a user's text.
namespace qlsbench {

/// "all 87 systems", "46 of 87 systems (53%)".
std::string how_often(std::int64_t wins, std::int64_t systems);

/// "the paper's four", "all seven".
std::string entrants(const Ranking& ranking);

/// Who is cheapest, how often and by what factor, in a sentence.
std::string verdict(const Ranking& ranking);

/// How often any solver beats reading A, and what the winners pay in preparations of b.
std::vector<std::string> context(const Estimate& estimate);

/// Each solver's least, median and greatest count and its share of wins, the newer ones apart.
TextTable count_table(const Estimate& estimate);

/// "3 rows (2 singular, 1 zero_rhs)", or "none".
std::string rows_left_out(const DatasetSummary& summary);

/// What qualifies the counts: rows left out, b taken as ones, ε κ not small.
std::vector<std::string> caveats(const DatasetSummary& summary);

/// The whole answer, for a terminal.
std::string brief(const std::vector<DatasetSummary>& summaries, const CountRequest& request);

}  // namespace qlsbench
